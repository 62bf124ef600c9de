// Finds the mappings that stack traces need and minifiers leave out. V8 reports a call at the called name. Where there
// is no such name it reports the `(`, and for `new` and `await` it reports the keyword. Minifiers leave many of those
// places unmapped, or mapped to code that they moved there, and a frame then leads to another line or another function.
// The tokens around them are mapped, though, and reading the original from there shows the true place.
import {
  callBefore,
  callBehind,
  callClosedAt,
  callNamedAt,
  callOpenedAt,
  type NamedOrigin,
  keywordBefore,
  LONGEST_CALL,
  nameOfFunctionAt,
} from './original-text.ts';
import type { Origin, Positions } from './positions.ts';

export interface Repair {
  /** In the minified code. */
  offset: number;
  origin: NamedOrigin;
}

const REPORTED = /[)\]}]\(|(?:new|await|yield)[ (*]|function\*?\(/g;
const LONGEST_CALLEE = 200;

function firstOf(origins: Origin[], read: (origin: Origin) => NamedOrigin | undefined): NamedOrigin | undefined {
  return origins.map(read).find(Boolean);
}

/** The offset of the `)` for the `(` at `open`, or -1. A lone parenthesis in a string makes this miss. */
function closingOf(code: string, open: number): number {
  for (let at = open, depth = 0; at < code.length && at - open < LONGEST_CALL; at++) {
    const char = code.charCodeAt(at);
    if (char === 40) depth++;
    else if (char === 41 && --depth === 0) return at;
  }
  return -1;
}

/** For `(0,a[b])` in front of `paren`, the offsets of its first two tokens, where the called name is mapped. */
function startsOfDetached(code: string, paren: number): number[] {
  if (code[paren - 1] !== ')') return [];
  for (let at = paren - 1, depth = 0; at >= 0 && paren - at < LONGEST_CALLEE; at--) {
    if (code[at] === ')') depth++;
    else if (code[at] === '(' && --depth === 0) return code.startsWith('(0,', at) ? [at, at + 1] : [];
  }
  return [];
}

/** For a function or an arrow in front of `paren`, the offsets at which it starts. swc maps the called name there. */
function startsOfFunction({ code: { text: code }, brackets }: Positions, paren: number): number[] {
  const open = brackets.partner(paren - 1);
  if (code[open] === '(') {
    const isArrow = code[open + 1] === '(' && code.startsWith('=>', brackets.partner(open + 1) + 1);
    return isArrow || /^\((?:function\b|async\b|[\w$]+=>)/.test(code.slice(open, open + 12)) ? [open, open + 1] : [];
  }
  const parameters = code[open] === '{' ? brackets.partner(open - 1) : -1;
  if (parameters === -1) return [];
  const head = /(?:async )?function\*? ?[\w$]*$/.exec(code.slice(Math.max(0, parameters - 40), parameters));
  return head ? [parameters - head[0].length] : [];
}

function repairCall(positions: Positions, paren: number, engine: string): NamedOrigin | undefined {
  const code = positions.code.text;
  const find = (offset: number, read: (origin: Origin) => NamedOrigin | undefined): NamedOrigin | undefined =>
    firstOf(positions.originsAt(offset), read);
  const lastOfCallee = code[paren - 1] === ')' ? paren - 2 : paren - 1;
  // oxc maps no name to a function's start, so the default build is spared a scan of the whole script.
  const starts = [...startsOfDetached(code, paren), ...(engine === 'oxc' ? [] : startsOfFunction(positions, paren))];
  const isMoved = starts.length > 0 || code[lastOfCallee] === '}';
  if (!isMoved) {
    // oxc maps the `)` before this call, so its mapping is good enough if it is on the right line. The other engines
    // let the mapping of the previous call's last argument cover this place.
    const before = positions.covering(paren);
    const isRight =
      engine === 'oxc' ? positions.isSameLine(before, positions.covering(paren + 1)) : find(paren, callOpenedAt);
    if (before === -1 || isRight) return undefined;
  }
  return (
    (isMoved && engine !== 'oxc' ? find(paren, callNamedAt) : undefined) ??
    firstOf(
      starts.flatMap((start) => positions.originsAt(start)),
      callNamedAt,
    ) ??
    // Rollup may move the mapping of the `)` to the `(`, if nothing lies between them.
    find(paren + 1, code[paren + 1] === ')' ? callOpenedAt : callBefore) ??
    find(paren, callOpenedAt) ??
    find(closingOf(code, paren), callClosedAt) ??
    find(lastOfCallee, callBehind)
  );
}

/** The call of the function expression that starts at `offset`, if one does and is called there. */
function inlinedCallAt(positions: Positions, offset: number, engine: string): Origin[] {
  const code = positions.code.text;
  const head = /^(?:async )?function\*? ?[\w$]*(?=\()/.exec(code.slice(offset, offset + 40))?.[0];
  if (head === undefined) return [];
  const end = positions.brackets.partner(closingOf(code, offset + head.length) + 1) + 1;
  const paren = code[end] === ')' ? end + 1 : end;
  const call = end > offset && code[paren] === '(' ? repairCall(positions, paren, engine) : undefined;
  return call ? [call] : [];
}

function repairKeyword(positions: Positions, offset: number, keyword: string, engine: string): Origin | undefined {
  const code = positions.code.text;
  let operand = offset + keyword.length + 1;
  while (code[operand] === ' ' || code[operand] === '(') operand++;
  const before = positions.covering(offset);
  const after = positions.covering(operand);
  if (after === -1 || (before !== -1 && positions.isSameLine(before, after))) return undefined;
  if (/[\w$.]/.test(code[offset - 1] ?? '')) return undefined;
  const [own] = positions.originsAt(offset);
  if (own?.lines.text.startsWith(keyword, own.offset)) return undefined;
  const operands = [
    ...(engine === 'oxc' ? [] : inlinedCallAt(positions, operand, engine)),
    ...positions.originsAt(operand),
  ];
  return firstOf(operands, (origin) => keywordBefore(origin, keyword));
}

/**
 * Finds the original name for the `(` of an anonymous function. Debuggers name a function after the mapping there, and
 * a function that was inlined has lost its own name.
 */
function repairName(positions: Positions, keyword: number): NamedOrigin | undefined {
  const start = positions.code.text.endsWith('async ', keyword) ? keyword - 'async '.length : keyword;
  return firstOf(positions.originsAt(start), nameOfFunctionAt);
}

/** In the order of the code. */
export function findRepairs(positions: Positions, engine: string): Repair[] {
  const repairs: Repair[] = [];
  const add = (offset: number, origin: NamedOrigin | undefined): void =>
    void (origin && repairs.push({ offset, origin }));
  for (const { 0: text, index } of positions.code.text.matchAll(REPORTED)) {
    if (text.length === 2) add(index + 1, repairCall(positions, index + 1, engine));
    else if (text[0] === 'f') add(index + text.length - 1, repairName(positions, index));
    else add(index, repairKeyword(positions, index, text.slice(0, -1), engine));
  }
  return repairs;
}
