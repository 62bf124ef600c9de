import { type Edit, parseScript } from '@mapchain/core/internal';
import { editResult } from '../engines/edit-result.ts';
import { valueAt } from '../engines/settings.ts';
import type { Minified, Outcome, Problem, Settings } from '../engines/types.ts';
import { isEs5Code, predatesEs2015 } from '../finish/es5.ts';
import { escapeEdits } from '../finish/escapes.ts';
import { keepExportNames } from '../finish/export-names.ts';
import { quoteEdits } from '../finish/quotes.ts';
import { blankOut, findChunkLicences, findLicences } from '../licences/find.ts';
import { USUAL_LICENCES } from '../licences/options.ts';
import { type Frame, surround } from '../licences/surround.ts';
import type { Plan } from '../plan/plan.ts';
import { hasAnnotations } from '../rewrite/annotations.ts';
import { type Definitions, mentions } from '../rewrite/define.ts';
import { hasHints, mayImportSequence } from '../rewrite/hints.ts';
import { mask, type Masks, unmask } from '../rewrite/masks.ts';
import { runSteps, type TreeEdits } from '../rewrite/steps.ts';
import { notParsed } from '../rewrite/syntax.ts';
import { mayHaveWideTemplates } from '../rewrite/tagged-templates.ts';
import type { Rewrite } from '../rewrite/trace-back.ts';
import type { Runner } from '../run/runner.ts';

export interface Script {
  code: string;
  fileName: string;
  settings: Settings;
  frame: Frame;
  /** The code that it was bundled from, whose licence comments it must carry. */
  modules?: string[];
  /** Whether another bundler may tree-shake it. */
  isShakable?: boolean;
  /** Whether Node may load it as CommonJS. */
  mayBeCommonJs: boolean;
  /** Whether it may run where ES2015 does not. */
  mayNeedEs5: boolean;
  /** The variables that the host has renamed, with the names that their functions are to keep. */
  renamed?: ReadonlyMap<string, string>;
}

const warned = (result: Minified, warning: Problem): Minified => ({
  ...result,
  warnings: [...result.warnings, warning],
});

/** Applies `edits`. If they are missing because the code does not parse, the result gets a warning instead. */
function editOrWarn(result: Minified, edits: Edit[] | undefined, purpose: string): Minified {
  if (edits) return editResult(result, edits);
  return warned(result, { ...notParsed(purpose, parseScript(result.code)), offset: undefined });
}

/** Takes a script all the way: edits before the engine, the engine, and corrections and comments after it. */
export class ScriptMinifier {
  readonly #plan: Plan;
  readonly #runner: Runner;
  readonly #definitions: Definitions;

  constructor(plan: Plan, runner: Runner, definitions: Definitions) {
    this.#plan = plan;
    this.#runner = runner;
    this.#definitions = definitions;
  }

  /** `whenReady` is called before the engine starts, and gives further edits. */
  async minify(script: Script, whenReady?: () => Promise<Rewrite[]>): Promise<Outcome> {
    const { code, fileName, settings, mayNeedEs5 } = script;
    const { engine, licences } = this.#plan;
    const { scope } = settings;
    const masks: Masks = new Map();
    // A user's engine function cannot be told to drop comments, so the licences are blanked out before it runs.
    const input = engine.package ? code : blankOut(code, findLicences(code, 'js', licences ?? USUAL_LICENCES));
    const masked = await mask(input, scope, masks);
    const steps = { edits: this.#editsFor(script), given: (await whenReady?.()) ?? [] };
    const task = { code: masked ?? input, fileName, settings };
    const outcome = await this.#runner.run(task, { ...steps, mayNeedEs5 }, (text, runEngine) => {
      // Telling whether code is ES5 may take a parse, which a result from the cache does not need.
      const all = { ...settings, staysEs5: this.#staysEs5(script) };
      return runSteps(steps, all, engine.inlinesFunctions, text, (each) => runEngine(each, all));
    });
    if ('error' in outcome) return outcome;

    const result = unmask(outcome, masks);
    const isMasked = masked !== undefined;
    return this.#finish(
      isMasked ? result : warned(result, notParsed('protect hashed names', parseScript(input))),
      script,
    );
  }

  async #finish(
    minified: Minified,
    { code, settings: { scope }, frame, modules = [], mayBeCommonJs }: Script,
  ): Promise<Minified> {
    const { licences, keepsLeading, keepsQuotes, ascii } = this.#plan;
    // Comments that are yet to be extracted stay readable.
    const rules = { scope, ascii, inComments: ascii && !licences?.extract, input: code };
    const escaped = async (each: Minified): Promise<Minified> =>
      editOrWarn(each, await escapeEdits(each.code, rules), 'escape characters');

    const quoted = keepsQuotes ? await quoteEdits(minified.code, scope, code) : [];
    let result = editOrWarn(minified, quoted, 'give placeholders their quotes');
    // Node does not read an escape in a name, so the names are compared as they will ship.
    if (mayBeCommonJs) result = await keepExportNames(await escaped(result), code);
    const placing = { inPlace: findLicences(result.code, 'js', licences), onTop: keepsLeading && !licences?.extract };
    return escaped(surround(result, frame, findChunkLicences(code, modules, licences), placing));
  }

  #editsFor({ code, isShakable, renamed }: Script): TreeEdits {
    const { engine, keepsHints, droppedMethods, ascii } = this.#plan;
    return {
      marksPure: Boolean(isShakable && engine.package && hasAnnotations(code)),
      marksHints: (keepsHints && hasHints(code)) || (engine.name === 'terser' && mayImportSequence(code)),
      lowersTemplates: ascii === true && mayHaveWideTemplates(code),
      definitions: mentions(code, this.#definitions) && [...this.#definitions],
      droppedMethods: droppedMethods.length > 0 && code.includes('console') && droppedMethods,
      renamed: renamed !== undefined && renamed.size > 0 && [...renamed],
    };
  }

  #staysEs5({ code, settings: { target, options, scope }, mayNeedEs5 }: Script): boolean {
    const hasOwnTarget = [options['target'], options['ecma'], valueAt(options, 'compress.target')].some(Boolean);
    if (hasOwnTarget || !this.#plan.engine.package) return false;
    return target ? predatesEs2015(target) : mayNeedEs5 && isEs5Code(code, scope);
  }
}
