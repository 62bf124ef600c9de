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
}

const PLAIN_STRING = /^[\w -]{4,}$/;
const PATH = /^[\w@~./-]+$/;

function unquote(literal: string): string {
  return literal.slice(1, -1).replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|(.))/gi, (_, long, short, char) => {
    return (char as string | undefined) ?? String.fromCharCode(parseInt((long ?? short) as string, 16));
  });
}

/** Such a call may stand in code that never runs, so it is weaker evidence than an import. */
function isLoadedBy(callee: string, text: string): boolean {
  if (callee === 'require') return /^\.\.?\/.*\.[cm]?js$/.test(text);
  return callee === 'URL' && PATH.test(text) && looksHashed(text);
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
      const text = value.length <= 1000 ? value.slice(1, -1) : '';
      if (last === 'import' || last === 'from') references.push({ url: unquote(value), kind: 'code' });
      else if (last === '(' && beforeLast === 'import') argument = unquote(value);
      else if (last === '(' && isLoadedBy(beforeLast, text)) references.push({ url: text, kind: 'asset' });
      else if (PLAIN_STRING.test(text)) probes.push({ offset: start, text });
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
    importsPackages: references.some((reference) => isNamed(reference) && /^[@a-z][\w@/:.-]*$/.test(reference.url)),
  };
}

/** Comments and other strings are matched only so that nothing inside them is. */
const CSS_PART =
  /\/\*[^]*?\*\/|(?<from>@import\s*(?:url\(\s*)?|\burl\(\s*)(?:"(?<double>[^"]*)"|'(?<single>[^']*)'|(?<bare>[^\s)]*))|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<=(?:^|[{};]|\*\/)\s{0,40})(?=(?<selector>[.#:[a-z][^{};]{0,500})\{)[^]/gi;

export function scanStyleSheet(code: string): Scan {
  const scan: Scan = { probes: [], references: [] };
  for (const { groups, index } of code.matchAll(CSS_PART)) {
    const { from, double, single, bare, selector } = groups!;
    // Minifiers rewrite the steps of an animation.
    if (selector && !/^(?:from|to)\b/.test(selector)) scan.probes.push({ offset: index, text: selector.trim() });
    const url = (double ?? single ?? bare)?.replace(/\\([^\da-f])/gi, '$1');
    if (url) scan.references.push({ url, kind: from!.startsWith('@') ? 'code' : 'asset' });
  }
  return scan;
}
