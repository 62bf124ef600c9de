// Whether a Content Security Policy lets a page's inline scripts run: the page's own, or one made of `mapchain-csp.json`.
import { createHash } from 'node:crypto';
import { decodeText } from '@mapchain/core/internal';
import type { Inspection, Level } from './inspection.ts';
import type { PageFile } from './read-pages.ts';
import type { CodeTag } from './scan-page.ts';
import { count } from './wording.ts';

const HASH_LIST = 'mapchain-csp.json';
/** The first of these that a policy has decides. */
const DIRECTIVES = ['script-src-elem', 'script-src', 'default-src'];
const HASH = /^'(sha(?:256|384|512))-(.+)'$/i;
/** A server may yet fill in a hash or a nonce there. */
const SERVER_CODE = /<[?%]|\{[{%]|\$\{|%[A-Z_]{3,}%|__[A-Z_]+__/;

type Allows = (script: CodeTag) => boolean;

function allowedBy(sources: readonly string[]): Allows {
  const hashes = new Set<string>();
  const algorithms = new Set<string>();
  for (const source of sources) {
    const [, algorithm, digest] = HASH.exec(source) ?? [];
    if (!algorithm) continue;
    algorithms.add(algorithm.toLowerCase());
    hashes.add(Buffer.from(digest!, 'base64').toString('hex'));
  }
  const all = new Set(sources);
  const has = (pattern: RegExp): boolean => sources.some((source) => pattern.test(source));
  if (has(/^'unsafe-inline'$/i) && hashes.size === 0 && !has(/^'(?:nonce-|strict-dynamic')/i)) return () => true;
  return ({ text, attributes }) =>
    all.has(`'nonce-${attributes.get('nonce')}'`) ||
    [...algorithms].some((algorithm) => hashes.has(createHash(algorithm).update(text).digest('hex')));
}

function allowedByPolicy(policy: string): Allows {
  const directives = policy.split(';').map((each) => each.trim().split(/\s+/));
  const directive = DIRECTIVES.map((name) => directives.find(([own]) => own!.toLowerCase() === name)).find(Boolean);
  return !directive || SERVER_CODE.test(directive.join(' ')) ? () => true : allowedBy(directive.slice(1));
}

/** The hashes by page. A page that the list does not have was written by something else. */
function listedHashes(inspection: Inspection): Map<string, unknown> {
  const file = inspection.build.deploy.files.get(HASH_LIST);
  const bytes = file && inspection.read(file);
  if (!bytes) return new Map();
  try {
    return new Map(Object.entries((JSON.parse(decodeText(bytes)) as { pages: object }).pages));
  } catch {
    const cause = 'It is not a whole list of hashes, so a server cannot make a policy of it.';
    inspection.report('fault-in-folder', { code: 'INVALID_MANIFEST', file: HASH_LIST, cause, remedy: 'Build again.' });
    return new Map();
  }
}

function report(inspection: Inspection, level: Level, { file }: PageFile, blocked: CodeTag[], by: string): void {
  const { text } = blocked[0]!;
  const start = JSON.stringify(text.trim().replace(/\s+/g, ' ').slice(0, 40));
  inspection.report(level, {
    code: 'BLOCKED_SCRIPT',
    file: file.name,
    cause: `${by} does not allow ${count(blocked.length, 'inline script')} of it. The first starts with ${start}, and needs 'sha256-${createHash('sha256').update(text).digest('base64')}'.`,
    remedy:
      'Take the hashes after the last change to the page, as html({ csp: true }) does, or give the scripts a nonce.',
  });
}

export function checkPolicies(inspection: Inspection, pages: readonly PageFile[]): void {
  const listed = listedHashes(inspection);
  for (const page of pages) {
    // Outside ASCII, a script's hash depends on the encoding in which a browser reads the page.
    const isRead = ({ text }: CodeTag): boolean => page.isUtf8 || !/[\u0080-\uffff]/.test(text);
    const scripts = page.tags.filter((tag) => tag.isInline && isRead(tag));
    const policies = new Map(page.tags.at(-1)?.policies.map((policy) => [policy, allowedByPolicy(policy)]));
    const blocked = scripts.filter((script) => script.policies.some((policy) => !policies.get(policy)!(script)));
    // Only old browsers run a script with `nomodule`.
    const level = blocked.every(({ attributes }) => attributes.has('nomodule')) ? 'warning' : 'fault-in-folder';
    if (blocked.length > 0) report(inspection, level, page, blocked, 'The policy in its <meta> tag');

    const hashes = listed.get(page.file.name);
    if (!Array.isArray(hashes) || blocked.length > 0) continue;
    const allows = allowedBy(hashes.map(String));
    const unlisted = scripts.filter((script) => !script.attributes.has('nonce') && !allows(script));
    // The server's header may have more than the list.
    if (unlisted.length > 0) report(inspection, 'warning', page, unlisted, HASH_LIST);
  }
}
