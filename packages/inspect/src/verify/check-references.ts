// An absolute URL that leads to no file is broken only where there is a sign that it means a file of this build.
import path from 'node:path';
import { hasScheme } from '@mapchain/core/internal';
import { isOnOtherSite, namesFor, slotsIn } from '@mapchain/release';
import { looksHashed } from '../build/names.ts';
import type { BuildFile } from '../build/types.ts';
import { checkIntegrity } from './check-integrity.ts';
import type { ImportResolver } from './import-resolver.ts';
import type { Inspection } from './inspection.ts';
import type { Reference } from './scan-code.ts';

/** Not a file's URL: another scheme, a fragment, a folder, or a server template's placeholder. */
const NO_FILE = /^(?!https?:)[a-z][\w+.-]*:|^[#?~]|^@[A-Z(]|\/$|[{<]|%[A-Z_]{3,}%/;

function remedyFor(url: string, baseName: string): string {
  return slotsIn(url).length > 0
    ? 'A plugin took this name before it was final. Have it read names in writeBundle, or build with "hash: false".'
    : `Find the plugin or tool that removes or renames that file. If the server provides it, ignore "${baseName}".`;
}

interface ReferenceContext {
  /** The name of the file at whose folder relative URLs start, if that is not the file that holds them. */
  from?: string;
  /** Whether the site never asks for a URL. If its file is missing, that breaks nothing and is a warning. */
  isUnused?(this: void, reference: Reference): boolean;
  /** Whether the URLs are fetched as they are, so that no import map applies to them. */
  isResolved?: boolean;
}

export type ReferenceChecker = (
  holder: BuildFile,
  references: readonly Reference[],
  context?: ReferenceContext,
) => void;

export function referenceChecker(inspection: Inspection, resolver: ImportResolver): ReferenceChecker {
  const { files, expects } = inspection.build.deploy;
  const folders = new Set([...files.keys()].map((name) => path.posix.dirname(name)));
  const endings = new Set(['', '.js', '.css', ...[...files.keys()].map((name) => path.posix.extname(name))]);

  const levelOfMissing = ({ url, kind }: Reference, names: string[]): 'fault' | 'warning' | undefined => {
    const isHashed = looksHashed(names[0]!);
    const isInSubFolder = names.some((name) => name.includes('/') && folders.has(path.posix.dirname(name)));
    const isInBuild = isInSubFolder || names.length === 1;
    if (kind === 'mention') return isInBuild && endings.has(path.posix.extname(url)) ? 'fault' : undefined;
    if (hasScheme(url) || url.startsWith('//')) return isHashed && isInSubFolder ? 'fault' : undefined;
    return isHashed || (kind === 'code' && isInBuild && !expects) ? 'fault' : 'warning';
  };

  return (holder, references, { from = holder.name, isUnused, isResolved } = {}) => {
    const reported = new Set<string>();
    for (const reference of references) {
      const { url, kind, integrity } = reference;
      const isFromFile = kind !== 'mention' || url.startsWith('.');
      const names = NO_FILE.test(url) ? [] : namesFor(url, isFromFile ? from : undefined);
      if (names.length === 0 || names[0]!.startsWith('../')) continue;
      // AMD leaves out `.js`.
      const target = names
        .map((name) => files.get(name) ?? (kind === 'mention' && files.get(`${name}.js`)))
        .find(Boolean);
      if (target) {
        inspection.checked.references++;
        // Another site may well have an `index.js` of its own.
        const isOurs = !isOnOtherSite(url) || looksHashed(target.name);
        if (integrity && isOurs) checkIntegrity(inspection, holder, target, integrity);
        continue;
      }
      const baseName = path.posix.basename(names[0]!);
      const isElsewhere = kind === 'mention' && inspection.build.filesCalled(baseName).length > 0;
      const isRemapped =
        !isResolved &&
        (resolver.hasKeyFor(url, names, from) ||
          resolver.throughFolders(url, from).length > 0 ||
          names.some((name) => resolver.isMappedElsewhere(name)));
      if (isElsewhere || isRemapped || reported.has(baseName) || (expects && names.some(expects))) continue;
      const level = levelOfMissing(reference, names);
      if (!level) continue;
      inspection.checked.references++;
      reported.add(baseName);
      inspection.report(isUnused?.(reference) ? 'warning' : level, {
        code: 'BROKEN_REFERENCE',
        file: holder.name,
        target: names[0],
        cause: `It refers to ${url}, which is not in the deploy folder.`,
        remedy: remedyFor(url, baseName),
      });
    }
  };
}
