import { isBinary } from '@mapchain/release';
import { placesIn } from './places.ts';
import { type Language, scanScript } from './scan-script.ts';
import { scanStyles } from './scan-styles.ts';
import { emptyScan, type Import, type SourceScan } from './types.ts';

const STYLES = /\.(?:p?css|postcss|s[ac]ss|less|styl(?:us)?)$/i;
const COMPONENT = /\.(?:vue|svelte|astro|html?)$/i;
const DATA = /\.(?:json5?|svg|txt|ya?ml|toml)$/i;
const BLOCK = /<!--[^]*?-->|(?<open><(?<tag>script|style)\b(?:[^>"']|"[^"]*"|'[^']*')*>)(?<body>[^]*?)<\/\k<tag>\s*>/gi;
const FRONT_MATTER = /^(\s*---)([^]*?)\n---/;

const blank = (text: string): string => text.replace(/[^\n]+/g, (line) => ' '.repeat(line.length));

/** Each block is scanned behind a blank copy of what stands before it, so that its lines are those of the file. */
function scanComponent(text: string): SourceScan {
  const scan = emptyScan();
  const placeOf = placesIn(text);
  const addScript = (code: string): void => {
    scan.imports = scan.imports.concat(scanScript(code, ['ts', 'tsx'], false).imports);
  };
  const [, fence, frontMatter] = FRONT_MATTER.exec(text) ?? [];
  if (fence) addScript(blank(fence) + frontMatter);
  for (const { groups, index } of text.matchAll(BLOCK)) {
    const { open, tag, body } = groups!;
    if (!open) continue;
    const specifier = /\ssrc\s*=\s*["']([^"']+)/.exec(open)?.[1];
    if (specifier) scan.imports.push({ specifier, kind: 'static', names: [], ...placeOf(index, index + open.length) });
    const code = blank(text.slice(0, index + open.length)) + body;
    if (tag!.toLowerCase() === 'script') addScript(code);
    else scan.imports = scan.imports.concat(scanStyles(code));
  }
  scan.exports.add('default');
  return scan;
}

function languagesOf(name: string): Language[] {
  if (/\.[cm]?ts$/i.test(name)) return ['ts', 'tsx'];
  return /\.tsx$/i.test(name) ? ['tsx'] : ['jsx', 'ts', 'tsx'];
}

function jsxImportOf(text: string): Import[] {
  const element = /^(?![ \t]*(?:\/?\*|\/\/)).*?(?:<\/[\w.]*>|\/>)/m.exec(text);
  if (!element) return [];
  const place = placesIn(text)(element.index, element.index + element[0].length);
  return [{ specifier: 'jsx-runtime', kind: 'static', names: [], form: 'jsx', ...place }];
}

/** `name` has no query, and tells the language. */
export function scanSource(name: string, text: string): SourceScan {
  if (DATA.test(name) || isBinary(name)) return emptyScan();
  if (STYLES.test(name)) return { ...emptyScan(), imports: scanStyles(text) };
  // A plugin may give the compiled script under the component's name.
  if (COMPONENT.test(name) && /^\s*(?:<|---)|^<script\b/m.test(text)) return scanComponent(text);
  const scan = scanScript(text, languagesOf(name), true);
  if (/\.[jt]sx$/i.test(name)) scan.imports.push(...jsxImportOf(text));
  return scan;
}
