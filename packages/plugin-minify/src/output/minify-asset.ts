import { type Bundle, type BundleFile, hostMapSettings, type Output } from '@mapchain/pipeline';
import { chainMap, firstMap } from '../assets/chain-map.ts';
import { charsetOf, minifyCss } from '../assets/minify-css.ts';
import { editResult } from '../engines/edit-result.ts';
import type { Minified, Outcome } from '../engines/types.ts';
import { styleEscapeEdits } from '../finish/escapes.ts';
import { findLicences } from '../licences/find.ts';
import { surround } from '../licences/surround.ts';
import type { Plan } from '../plan/plan.ts';
import { scopeOfAsset } from '../rewrite/syntax.ts';
import type { ScriptMinifier } from './script-minifier.ts';

async function minifySheet(input: string, sourceMap: boolean, { licences, ascii }: Plan): Promise<Outcome> {
  const found = findLicences(input, 'css', licences);
  const outcome = await minifyCss(input, sourceMap);
  if ('error' in outcome) return outcome;
  const escaped = (sheet: Minified): Minified => (ascii ? editResult(sheet, styleEscapeEdits(sheet.code)) : sheet);
  const rules = escaped(outcome);
  const framed = surround(rules, { header: charsetOf(input) }, found, { onTop: !licences?.extract });
  return licences?.extract ? framed : escaped(framed);
}

export interface AssetContext {
  output: Output;
  plan: Plan;
  scripts: ScriptMinifier;
}

/** Minifies an emitted script or style sheet in place. After an error it is unchanged. */
export async function minifyAsset(
  { output, plan, scripts }: AssetContext,
  bundle: Bundle,
  file: BundleFile,
  banner: string,
): Promise<Outcome> {
  const input = file.content as string;
  const mapSettings = hostMapSettings(output);
  const sourceMap = Boolean(file.map ?? mapSettings);
  let outcome: Outcome;
  if (file.kind === 'css') outcome = await minifySheet(input, sourceMap, plan);
  else {
    const settings = { ...plan.settings, keepNames: plan.keepNames, scope: scopeOfAsset(file.name, input), sourceMap };
    plan.engine.check?.(settings);
    const isScript = settings.scope !== 'module';
    const frame = { header: '', banner, footer: '' };
    outcome = await scripts.minify({
      code: input,
      fileName: file.name,
      settings,
      frame,
      mayBeCommonJs: isScript,
      mayNeedEs5: isScript,
    });
  }
  if ('error' in outcome) return outcome;
  const { code, map } = outcome;
  file.content = code;
  if (map && file.map) file.map = chainMap(file.map, input, map);
  else if (map && mapSettings) file.map = { data: firstMap(bundle, file, input, map), ...mapSettings };
  return outcome;
}
