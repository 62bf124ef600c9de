// The folder does not say under which URL it is served. So an absolute URL counts as resolved if a file's whole name
// is its end, and as broken only where there is a sign that it means a file of this build.
import path from 'node:path';
import { hasScheme, urlToPath } from '@mapchain/core/internal';
import { slotsIn } from '@mapchain/pipeline';
import { isRelativeUrl, resolveUrl } from '../build/find-map.ts';
import { looksHashed, segmentsOf } from '../build/names.ts';
import type { BuildFile } from '../build/types.ts';
import { checkIntegrity } from './check-integrity.ts';
import type { Inspection } from './inspection.ts';
import type { Reference } from './scan-code.ts';

/** Not a file's URL: another scheme, a fragment, a folder, or a server template's placeholder. */
const NO_FILE = /^(?!https?:)[a-z][\w+.-]*:|^[#?~]|^@[A-Z(]|\/$|[{<]|%[A-Z_]{3,}%/;

function remedyFor(url: string, baseName: string): string {
  return slotsIn(url).length > 0
    ? 'A plugin took this name before it was final. Have it read names in writeBundle, or build with "hash: false".'
    : `Find the step that removes or renames that file. If the server provides it, ignore "${baseName}".`;
}

/** What is missing for a file that `isUnused` breaks nothing, and is a warning. */
export type ReferenceChecker = (from: BuildFile, references: readonly Reference[], isUnused?: boolean) => void;

/** `specifiers` are the keys of the build's import maps. */
export function referenceChecker(inspection: Inspection, specifiers: readonly string[]): ReferenceChecker {
  const { files, expects } = inspection.build.deploy;
  const folders = new Set([...files.keys()].map((name) => path.posix.dirname(name)));
  const endings = new Set(['', '.js', '.css', ...[...files.keys()].map((name) => path.posix.extname(name))]);
  const remapped = new Set(specifiers.flatMap((key) => [key, urlToPath(key)]).map((key) => path.posix.basename(key)));

  /** The names in the folder that a URL may mean, most likely first. */
  const namesFor = (from: BuildFile, { url, kind }: Reference): string[] => {
    if (isRelativeUrl(url) && (kind !== 'mention' || url.startsWith('.'))) return [resolveUrl(from.name, url)];
    const bare = url.replace(/[?#].*/s, '');
    const segments = segmentsOf(hasScheme(bare) ? bare : urlToPath(bare));
    return segments.map((_, index) => segments.slice(index).join('/'));
  };

  const levelOfMissing = ({ url, kind }: Reference, names: string[]): 'fault' | 'warning' | undefined => {
    const isHashed = looksHashed(names[0]!);
    const isInSubFolder = names.some((name) => name.includes('/') && folders.has(path.posix.dirname(name)));
    const isInBuild = isInSubFolder || names.length === 1;
    if (kind === 'mention') return isInBuild && endings.has(path.posix.extname(url)) ? 'fault' : undefined;
    if (hasScheme(url) || url.startsWith('//')) return isHashed && isInSubFolder ? 'fault' : undefined;
    return isHashed || (kind === 'code' && isInBuild && !expects) ? 'fault' : 'warning';
  };

  return (from, references, isUnused) => {
    const reported = new Set<string>();
    for (const reference of references) {
      const { url, kind, integrity } = reference;
      const names = NO_FILE.test(url) ? [] : namesFor(from, reference);
      if (names.length === 0 || names[0]!.startsWith('../')) continue;
      // AMD leaves out `.js`.
      const target = names
        .map((name) => files.get(name) ?? (kind === 'mention' && files.get(`${name}.js`)))
        .find(Boolean);
      if (target) {
        inspection.checked.references++;
        // Another site may well have an `index.js` of its own.
        const isOurs = !/^(?:https?:)?\/\//.test(url) || looksHashed(target.name);
        if (integrity && isOurs) checkIntegrity(inspection, from, target, integrity);
        continue;
      }
      const baseName = path.posix.basename(names[0]!);
      const isElsewhere = kind === 'mention' && inspection.build.filesCalled(baseName).length > 0;
      const isRemapped = remapped.has(baseName) || remapped.has(path.posix.basename(url));
      if (isElsewhere || isRemapped || reported.has(baseName) || (expects && names.some(expects))) continue;
      const level = levelOfMissing(reference, names);
      if (!level) continue;
      inspection.checked.references++;
      reported.add(baseName);
      inspection.report(isUnused ? 'warning' : level, {
        code: 'BROKEN_REFERENCE',
        file: from.name,
        target: names[0],
        cause: `It refers to ${url}, which is not in the deploy folder.`,
        remedy: remedyFor(url, baseName),
      });
    }
  };
}
