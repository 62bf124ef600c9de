// The headers of one file: its type, and the user's own.
import { isUtf8 } from 'node:buffer';
import path from 'node:path';
import type { DeliverySettings } from '../delivery/table.ts';
import { CONTENT_TYPES } from '../delivery/types.ts';
import type { PageFolder } from '../finish/written-page.ts';
import type { Source } from './run.ts';

const POLICIES = ['content-security-policy', 'content-security-policy-report-only'];

/** A charset in the header overrides the one that a page states, so it is only given for text that is UTF-8. */
export function contentTypeOf(name: string, content: Buffer | undefined): string {
  const extension = path.posix.extname(name).slice(1).toLowerCase();
  const type = Object.hasOwn(CONTENT_TYPES, extension) ? CONTENT_TYPES[extension]! : 'application/octet-stream';
  return type.startsWith('text/') && content && isUtf8(content) ? `${type}; charset=utf-8` : type;
}

export interface HeaderRule {
  glob: string;
  matches(name: string): boolean;
  headers: Record<string, string>;
}

/** Few builds have headers, so only those load the glob matcher. A glob may start with a slash, as a URL does. */
export async function headerRules({ headers }: DeliverySettings): Promise<HeaderRule[]> {
  if (headers.length === 0) return [];
  const { createFilter } = await import('@rollup/pluginutils');
  return headers.map(([glob, own]) => {
    const bare = glob.replace(/^\.?\//, '') || 'index.html';
    const filter = createFilter(bare, undefined, { resolve: false });
    return { glob, headers: own, matches: (name) => name === bare || filter(name) };
  });
}

/** Has each policy among a page's headers allow what the page holds now, so that the two can only change together. */
export async function allowPage(
  headers: Record<string, string>,
  { name, content }: Source,
  folder: PageFolder,
): Promise<void> {
  const policies = POLICIES.filter((policy) => headers[policy]);
  if (policies.length === 0) return;
  const [{ policyFor }, { factsOf, readPage, scriptFileHashes }] = await Promise.all([
    import('../edit/policy-hashes.ts'),
    import('../finish/written-page.ts'),
  ]);
  const page = readPage(name, content);
  // An `integrity` attribute can hold several values, and any other text, which must not reach the header.
  const values = factsOf(folder, page).values.flatMap((use) =>
    (use.integrity!.match(/sha(?:256|384|512)-[\w+/=-]+/g) ?? []).map((integrity) => ({ ...use, integrity })),
  );
  for (const policy of policies) headers[policy] = policyFor(headers[policy]!, page, scriptFileHashes(values));
}
