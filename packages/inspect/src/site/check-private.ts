// What the site must not send. Many servers answer any URL with a page and the status 200, so only the content counts.
import { MAP_RECORDS } from '@mapchain/release';
import { isScript, isStyleSheet } from '../build/names.ts';
import { isBuildRecord } from '../build/roles.ts';
import type { BuildFile } from '../build/types.ts';
import { privateKindOf } from '../verify/check-folder.ts';
import type { Problem, Site } from './site.ts';

const STARTS_LIKE_MAP = /^\s*(?:\)\]\}'.*\s*)?\{[^]*"(?:version"\s*:\s*3\b|(?:mappings|sources)"\s*:)/;

const LEAKED_MAP: Problem = {
  level: 'fault',
  code: 'LEAKED_MAP',
  cause: 'The site serves this source map, which is not meant to be public.',
  remedy: 'Remove it from the server and from its caches, and keep maps out of the deploy with sourcemaps({ dir }).',
};
const HIDDEN_MAP: Problem = {
  ...LEAKED_MAP,
  level: 'warning',
  cause: 'The site serves this source map. No file links to it, so it may not be meant to be public.',
};
const SECRET: Problem = {
  level: 'fault',
  code: 'PRIVATE_FILE',
  cause: 'The site serves this file to anyone who asks.',
  remedy: 'Remove it from the server and from its caches, and replace the secrets in it.',
};
const RECORD: Problem = {
  level: 'warning',
  code: 'PUBLIC_RECORD',
  cause: 'The site serves this description of the build, which no browser needs.',
  remedy: 'Have the server refuse it, as serveBuild and the configs of deliver() do.',
};

/** A URL to try. Without a `file`, it is that of a map. */
export interface Unwanted {
  name: string;
  file?: BuildFile;
  problem: Problem;
}

/** The maps that may be on the server: those of the folder, the private ones, and `<file>.map`, which anyone can guess. */
function unwantedMaps({ build, inspection, table }: Site): Unwanted[] {
  const { files } = build.deploy;
  const all = [...files.values()].filter(({ original }) => original === undefined);
  const names = new Set([
    ...all.flatMap(({ name }) =>
      isScript(name) || isStyleSheet(name) ? `${name}.map` : name.endsWith('.map') ? name : [],
    ),
    ...inspection.scores.flatMap(({ map, via }) => (via === 'inline' ? [] : map)),
  ]);
  const hidden = new Set(inspection.scores.flatMap(({ map, via }) => (via === 'link' ? [] : map)));
  return [...names].flatMap((name) => {
    if (!files.has(name) || build.maps.length > 0) return { name, problem: LEAKED_MAP };
    if (table) return table.files.has(name) ? [] : { name, problem: LEAKED_MAP };
    return hidden.has(name) ? { name, problem: HIDDEN_MAP } : [];
  });
}

export function listUnwanted(site: Site): Unwanted[] {
  const isRecord = (file: BuildFile): boolean =>
    file.isDeployed
      ? isBuildRecord(file.name) && file.original === undefined && !site.table?.files.has(file.name)
      : file.name.startsWith(`${MAP_RECORDS}/`);
  const files = site.build.allFiles().flatMap((file) => {
    if (isRecord(file)) return { name: file.name, file, problem: RECORD };
    const isSecret = file.isDeployed && file.original === undefined && privateKindOf(site.inspection, file);
    return isSecret ? { name: file.name, file, problem: SECRET } : [];
  });
  return [...unwantedMaps(site), ...files];
}

export async function checkUnwanted(site: Site, { name, file, problem }: Unwanted): Promise<void> {
  const { inspection } = site;
  const answer = await site.get(name, { size: file && inspection.attempt(file, () => file.size()) });
  if (answer?.status !== 200) return;
  const isServed = file
    ? answer.digest === inspection.sha256Of(file)
    : STARTS_LIKE_MAP.test(answer.start.toString('utf8'));
  site.report(name, isServed && problem);
}
