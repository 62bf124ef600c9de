// Whether a Content Security Policy lets a page's scripts run: the page's own, or one made of `mapchain-csp.json`.
import { createHash } from 'node:crypto';
import { decodeText } from '@mapchain/core/internal';
import {
  allowsInline,
  charsetOf,
  isFilledScript,
  mayAllowFile,
  scriptDirectives,
  type ScriptSources,
} from '@mapchain/release/page';
import type { Inspection, Level } from './inspection.ts';
import { isScriptTag, type PageFile } from './read-pages.ts';
import type { CodeTag } from './scan-page.ts';
import { count } from './wording.ts';

const HASH_LIST = 'mapchain-csp.json';

/** The hashes by page. A page that the list does not have was written by something else. */
function listedHashes(inspection: Inspection): Map<string, unknown> {
  const file = inspection.build.deploy.files.get(HASH_LIST);
  const bytes = file && inspection.read(file);
  if (!bytes) return new Map();
  try {
    return new Map(Object.entries((JSON.parse(decodeText(bytes)) as { pages: object }).pages));
  } catch {
    const cause = 'It is damaged, so a server cannot read the hashes for its policy.';
    inspection.report('fault-in-folder', { code: 'INVALID_MANIFEST', file: HASH_LIST, cause, remedy: 'Build again.' });
    return new Map();
  }
}

function report(inspection: Inspection, level: Level, { file }: PageFile, blocked: CodeTag[], by: string): void {
  const text = blocked[0]!.texts[0]!;
  const start = JSON.stringify(text.trim().replace(/\s+/g, ' ').slice(0, 40));
  inspection.report(level, {
    code: 'BLOCKED_SCRIPT',
    file: file.name,
    cause: `${by} does not allow ${count(blocked.length, 'inline script')} of it. The first starts with ${start}, and needs 'sha256-${createHash('sha256').update(text).digest('base64')}'.`,
    remedy:
      'Compute the hashes after the last change to the page, as html({ csp: true }) does, or give the scripts a nonce.',
  });
}

/** The inline scripts whose text, and so whose hash, is known before a server sends the page. */
function knownScripts({ tags, markup, encoding }: PageFile): CodeTag[] {
  const isEncodingKnown = encoding !== 'bytes' || charsetOf(markup) !== undefined;
  return tags.filter(
    ({ tag, texts: [text] }) => text && !isFilledScript(markup, tag) && (isEncodingKnown || !/[^\t-~]/.test(text)),
  );
}

function allows(list: ScriptSources, { tag, texts }: CodeTag): boolean {
  return texts.some((code) => allowsInline(list, { tag, code }));
}

/** Only old browsers run a script with `nomodule`. */
function levelFor(blocked: CodeTag[]): Level {
  return blocked.every(({ tag }) => tag.attributes.has('nomodule')) ? 'warning' : 'fault-in-folder';
}

/** Returns whether the page's own policies block an inline script. */
function checkOwnPolicies(inspection: Inspection, page: PageFile, scripts: CodeTag[]): boolean {
  // A server may yet fill in a hash or a nonce. A browser ignores a policy outside the head.
  const directives = scriptDirectives(page.markup).filter(({ tag, isFilledIn }) => tag.isInHead && !isFilledIn);
  const governing = (script: CodeTag): ScriptSources[] => directives.filter(({ tag }) => tag.start < script.tag.start);
  const blocked = scripts.filter((script) => governing(script).some((each) => !allows(each, script)));
  if (blocked.length > 0) report(inspection, levelFor(blocked), page, blocked, 'The policy in its <meta> tag');
  for (const script of page.tags.filter(isScriptTag)) {
    const file = governing(script).some((each) => !mayAllowFile(each, script.tag)) && page.fileOf(script);
    if (!file) continue;
    // A server may give the tag its nonce.
    const isFilledIn = page.markup.text !== page.markup.blanked;
    inspection.report(isFilledIn ? 'warning' : levelFor([script]), {
      code: 'BLOCKED_SCRIPT',
      file: page.file.name,
      target: file.name,
      cause: `The policy in its <meta> tag allows no script by its URL, and has neither a nonce nor a hash for ${file.name}.`,
      remedy: 'Use html({ csp: true }), which adds the hashes of the files, or give the tag a nonce.',
    });
  }
  return blocked.length > 0;
}

export function checkPolicies(inspection: Inspection, pages: readonly PageFile[]): void {
  const listed = listedHashes(inspection);
  for (const page of pages) {
    const scripts = knownScripts(page);
    const hashes = listed.get(page.file.name);
    if (checkOwnPolicies(inspection, page, scripts) || !Array.isArray(hashes)) continue;
    const list = { sources: hashes.map(String) };
    const unlisted = scripts.filter((script) => !script.tag.attributes.has('nonce') && !allows(list, script));
    // The server's header may have more than the list.
    if (unlisted.length > 0) report(inspection, 'warning', page, unlisted, HASH_LIST);
  }
}
