// An absolute URL that leads to no file is broken only where there is a sign that it means a file of this build.
import path from 'node:path';
import { hasScheme } from '@mapchain/core/internal';
import { isOnOtherSite, namesFor, slotsIn } from '@mapchain/release';
import { looksHashed } from '../build/names.ts';
import type { BuildFile } from '../build/types.ts';
import { checkIntegrity } from './check-integrity.ts';
import type { Inspection } from './inspection.ts';
import type { Reference } from './scan-code.ts';
import { parseUrl } from './urls.ts';

/** Not a file's URL: another scheme, a fragment, a folder, or a server template's placeholder. */
const NO_FILE = /^(?!https?:)[a-z][\w+.-]*:|^[#?~]|^@[A-Z(]|\/$|[{<]|%[A-Z_]{3,}%/;

/** As a browser spells it, since `[id].js` and `%5Bid%5D.js` are two keys of an import map. */
function lastSegmentOf(url: string): string | undefined {
  return parseUrl(`./${path.posix.basename(url.replace(/[?#].*/s, ''))}`, 'https://site.invalid');
}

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
  const remapped = new Set(specifiers.map(lastSegmentOf));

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
      const isFromFile = kind !== 'mention' || url.startsWith('.');
      const names = NO_FILE.test(url) ? [] : namesFor(url, isFromFile ? from.name : undefined);
      if (names.length === 0 || names[0]!.startsWith('../')) continue;
      // AMD leaves out `.js`.
      const target = names
        .map((name) => files.get(name) ?? (kind === 'mention' && files.get(`${name}.js`)))
        .find(Boolean);
      if (target) {
        inspection.checked.references++;
        // Another site may well have an `index.js` of its own.
        const isOurs = !isOnOtherSite(url) || looksHashed(target.name);
        if (integrity && isOurs) checkIntegrity(inspection, from, target, integrity);
        continue;
      }
      const baseName = path.posix.basename(names[0]!);
      const isElsewhere = kind === 'mention' && inspection.build.filesCalled(baseName).length > 0;
      const isRemapped = remapped.size > 0 && remapped.has(lastSegmentOf(url));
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
