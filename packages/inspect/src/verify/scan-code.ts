// One pass over a file's tokens finds both its probes and its references. A syntax tree would tell no more, and for
// megabytes of minified code it costs several times as much.
import jsTokens from 'js-tokens';
import { looksHashed } from '../build/names.ts';

/** Text that survives minifying, so that a true map leads from it to the same text. */
export interface Probe {
  offset: number;
  text: string;
}

export interface Reference {
  url: string;
  /** `'code'` is loaded for certain and needed. `'mention'` is any string that looks like a hashed file's name. */
  kind: 'code' | 'asset' | 'mention';
  integrity?: string;
}

export interface Scan {
  probes: Probe[];
  references: Reference[];
  /** Whether it imports a package or a module of the runtime by name, which no browser can without an import map. */
  importsPackages?: boolean;
  /** The specifiers of all its imports, static and dynamic. */
  imports?: string[];
}

const PLAIN_STRING = /^[\w -]{4,}$/;
const PATH = /^[\w@~./%()[\]\u0080-\uffff-]+$/;
const ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|(\r\n|[^]))/g;
/** A backslash in front of a line break only continues the string. */
const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\n': '', '\r': '', '\r\n': '' };

function unquote(literal: string): string {
  const text = literal.slice(1, -1);
  if (!text.includes('\\')) return text;
  return text.replace(ESCAPE, (_, point?: string, unit?: string, byte?: string, character?: string) => {
    if (character !== undefined) return ESCAPED[character] ?? character;
    return String.fromCodePoint(Math.min(parseInt((point ?? unit ?? byte)!, 16), 0x10ffff));
  });
}

/** Such a call may stand in code that never runs, so it is weaker evidence than an import. */
function urlLoadedBy(callee: string, text: string): string | undefined {
  // `require` takes a path, in which `%` and `#` are plain characters.
  if (callee === 'require' && /^\.\.?\/.*\.[cm]?js$/.test(text)) return text.replace(/[%#?]/g, encodeURIComponent);
  return callee === 'URL' && PATH.test(text.replaceAll(' ', '')) && looksHashed(text) ? text : undefined;
}

export function scanScript(code: string): Scan {
  const probes: Probe[] = [];
  const references: Reference[] = [];
  let offset = 0;
  /** The last two tokens. A property's name counts as an empty one, since `a.import` is no keyword. */
  let last = '';
  let beforeLast = '';
  /** The string after `import(`, which is a reference only if it is the whole argument. */
  let argument: string | undefined;

  for (const { type, value } of jsTokens(code)) {
    const start = offset;
    offset += value.length;
    if (type === 'WhiteSpace' || type === 'LineTerminatorSequence' || type.endsWith('Comment')) continue;
    if (argument !== undefined && (value === ')' || value === ',')) references.push({ url: argument, kind: 'code' });
    argument = undefined;

    const isProperty = type === 'IdentifierName' && (last === '.' || last === '?.');
    if (isProperty && value.length >= 4) probes.push({ offset: start, text: value });
    if (type === 'StringLiteral' || type === 'NoSubstitutionTemplate') {
      const text = value.length <= 1000 ? unquote(value) : '';
      const loaded = last === '(' ? urlLoadedBy(beforeLast, text) : undefined;
      if (last === 'import' || last === 'from') references.push({ url: unquote(value), kind: 'code' });
      else if (last === '(' && beforeLast === 'import') argument = unquote(value);
      else if (loaded) references.push({ url: loaded, kind: 'asset' });
      else if (PLAIN_STRING.test(text) && !value.includes('\\')) probes.push({ offset: start, text });
      else if (text.includes('/') && PATH.test(text) && looksHashed(text))
        references.push({ url: text, kind: 'mention' });
    }
    beforeLast = last;
    last = isProperty ? '' : value;
  }
  // Other specifiers are names of packages, or keys of an import map.
  const isNamed = ({ url, kind }: Reference): boolean => kind === 'code' && !/^\.{0,2}\/|^https?:/.test(url);
  return {
    probes,
    references: references.filter((reference) => !isNamed(reference)),
    imports: references.flatMap(({ url, kind }) => (kind === 'code' ? url : [])),
    importsPackages: references.some((reference) => isNamed(reference) && /^[@a-z][\w@/:.-]*$/.test(reference.url)),
  };
}
