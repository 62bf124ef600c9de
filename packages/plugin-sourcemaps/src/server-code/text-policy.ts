// Whether the public maps of an output may hold the text of their sources. One sign of server code is enough to leave
// all text out, since the helpers of a function that was cut stand in other files, and are only shaken out of the code.
import { relativePath, rootedSources, toPosix } from '@mapchain/core/internal';
import {
  type Bundle,
  editedFiles,
  hostSourceSettings,
  isServerBuild,
  mapFolder,
  type Output,
  signOfServerCode,
} from '@mapchain/pipeline';
import { locateSource } from '../locate-source.ts';
import type { ResolvedOptions } from '../options.ts';
import { findCut } from './find-cut.ts';

export interface TextPolicy {
  /** Why text is left out, as the start of a sentence. */
  reason: string;
  /** The only files whose text is left out. Absent if that is all of them. */
  files?: ReadonlySet<string>;
}

/** The texts of the project's own sources, by their absolute paths. */
function ownSources(bundle: Bundle): Map<string, string> {
  const root = toPosix(bundle.root);
  const texts = new Map<string, string>();
  for (const file of bundle.files) {
    const fields = file.kind === 'js' ? file.map?.data.fields : undefined;
    for (const [index, name] of (fields ? rootedSources(fields) : []).entries()) {
      const text = fields!.sourcesContent?.[index];
      if (!name || !text || name.includes('node_modules/')) continue;
      const { id, isFile, query } = locateSource(name, mapFolder(bundle, file), root);
      if (isFile && !id.includes('/node_modules/') && (!query || !texts.has(id))) texts.set(id, text);
    }
  }
  return texts;
}

/** Each source that shows a sign of server code, with the line. */
async function findCuts(output: Output, bundle: Bundle, wantsAll: boolean): Promise<Map<string, number>> {
  const sources = ownSources(bundle);
  const compiled = editedFiles(output, sources.keys());
  const cuts = new Map<string, number>();
  for (const [file, text] of sources) {
    const line = await findCut(file, text, compiled.get(file));
    if (line !== undefined) cuts.set(file, line);
    if (cuts.size > 0 && !wantsAll) break;
  }
  return cuts;
}

/** Call it before `upstream()` adds sources that are no modules. `undefined` means that the options alone decide. */
export async function textPolicy(
  output: Output,
  bundle: Bundle,
  { sourcesContent, dir }: ResolvedOptions,
): Promise<TextPolicy | undefined> {
  const isSettled = typeof sourcesContent === 'boolean' || hostSourceSettings(output, bundle).dropsText;
  if (isSettled || dir !== undefined || isServerBuild(output)) return undefined;
  // A function has chosen its sources, and is overruled only for those that are known to hold server code.
  const isChosen = sourcesContent !== undefined;
  const sign = isChosen ? undefined : signOfServerCode(output);
  if (sign) return { reason: sign };
  const cuts = await findCuts(output, bundle, isChosen);
  const [[file, line] = []] = cuts;
  if (file === undefined) return undefined;
  const reason = `${relativePath(bundle.root, file)}:${line} has code that the build keeps from the client`;
  return { reason, files: isChosen ? new Set(cuts.keys()) : undefined };
}

export function describePolicy({ reason, files }: TextPolicy): string {
  return (
    `${reason}, so public maps go without the text of ${files ? 'such files' : 'their sources'}. Positions are as exact. ` +
    'Set sourcemaps.dir for private maps with all text, or sourcemaps.sourcesContent: true publishes it and false drops this notice.'
  );
}
