// The text to the left of a `:line:column` tells the engine's form:
//   V8                 at name (file:1:2)     at file:1:2     at eval (eval at name (file:1:2), <anonymous>:3:4)
//   Firefox, Safari    name@file:1:2          async*name@file:1:2
//   a console          name @ file:1
//   bare               file:1:2
import { allMatches } from './all-matches.ts';
import type { Form } from './found-frame.ts';
import { type IsKnown, isOneLocation, isScriptName, openingOf, startOfLocation, startOfWord } from './location.ts';

/** Its offsets count from the start of the text that it was found in. */
export interface Head {
  form: Form;
  fileStart: number;
  /** Empty where the engine's form has a place for a name and the function has none. */
  name?: string;
  nameStart?: number;
  /** Whether the name may be a word of a sentence, as in `failed at startup (file:1:2)`. */
  isDoubtful?: boolean;
}

export interface Surroundings {
  /** Whether the text starts a line or follows another frame. */
  isFirst: boolean;
  /** The text behind the position. */
  after: string;
  isKnown: IsKnown;
}

const AT = /(?<![\w/\\.$-])at (?:async )?/g;
const V8_NAME = /^(?:(?:new|bound|(?:\S+\.)?[gs]et) )*[\p{ID_Start}$_#<[./~][^\s,;|={}'\p{Cc}]*(?: \[as [^\]]+\])?$/u;
/** What other engines and trackers print for a function without a name. */
const NO_NAME = /^(?:\?|Anonymous function|Global code)$/;
const NEXT_FRAME = /^\)\s+at (?:async |new )?(?:\S+(?: \[as \S+)? \(|\S*[\\/])/;
const MINIFIED_NAME = /^new |^[A-Za-z_$](?:\.|$)|^(?:Object|Array|Function|Module)\.| \[as /;

/** Engines indent a frame, and a log may put a prefix of its own before that. */
function startsFrame(before: string, at: number, isFirst: boolean): boolean {
  const lead = before.slice(Math.max(0, at - 2), at);
  return lead === '  ' || lead.endsWith('\t') || (isFirst && /^\s*$|\(eval $/.test(before.slice(0, at)));
}

function bracketedHead(before: string, { isFirst, after, isKnown }: Surroundings): Head | undefined {
  const open = after[0] === ')' ? openingOf(before, before.length, ')') : -1;
  if (open < 2 || before[open - 1] !== ' ') return undefined;
  const file = before.slice(open + 1);
  if (!isOneLocation(file) && !/^[<[]\w+[>\]]$/.test(file) && startOfLocation(file, isKnown) !== 0) return undefined;
  const at = allMatches(before.slice(0, open - 1), AT).at(-1);
  if (!at) return undefined;
  const nameStart = at.index + at[0].length;
  const name = before.slice(nameStart, open - 1);
  const isFrame = startsFrame(before, at.index, isFirst);
  // A method's key can be any string, and V8 puts the receiver's type in front of it.
  if (!V8_NAME.test(name) && !NO_NAME.test(name) && !(isFrame && /^[A-Za-z_$][\w$]*\.\S/.test(name)))
    return { form: 'bare', fileStart: open + 1 };
  const isDoubtful = !isFrame && !MINIFIED_NAME.test(name) && !NEXT_FRAME.test(after);
  return { form: 'v8', fileStart: open + 1, name, nameStart, isDoubtful };
}

/** V8's form for a function without a name. Only at the start of a frame may the path have spaces. */
function unnamedHead(before: string, location: number, { isFirst }: Surroundings): Head | undefined {
  for (const at of allMatches(before, AT).slice(-4)) {
    const fileStart = at.index + at[0].length;
    const file = before.slice(fileStart);
    const isWhole = (startsFrame(before, at.index, isFirst) || /^node:\S+$/.test(file)) && isOneLocation(file);
    if (
      isWhole ||
      (fileStart === location && /^(?:[a-z]:\\|[\\/]|[a-z][\w+.-]+:)|\D\.\w+$/i.test(file)) ||
      (fileStart === location && isScriptName(file))
    ) {
      return { form: 'v8', fileStart };
    }
  }
  return undefined;
}

/** Firefox joins the names of nested functions, as in `outer/list[0].run/<`. */
const AT_SIGN_NAME =
  /(?:(?<![\p{ID_Continue}$])(?<!\\(?=[nrt]))|(?<=\\[nrt]))#?[\p{ID_Start}$_](?:[\p{ID_Continue}$./<#]|\[[\w$.'"]*\])*$|(?<=^|\s|\*)[</]+$/u;

function nameBefore(left: string, isFirst: boolean): string {
  const special = /(?:global|module|eval) code$|\(anonymous(?: function)?\)$/.exec(left.slice(-20))?.[0];
  const name = special ?? AT_SIGN_NAME.exec(left.slice(-200))?.[0] ?? '';
  const lead = left.slice(0, left.length - name.length);
  return isFirst && /^\s*[gs]et $/.test(lead) ? left.trimStart() : name;
}

function atSignHead(before: string, location: number, { isFirst }: Surroundings): Head | undefined {
  const word = startOfWord(before);
  const sign = before.slice(word).search(/@(?:[a-z][\w+.-]+:|\/)/i);
  const fileStart = sign !== -1 && isOneLocation(before.slice(word + sign + 1)) ? word + sign + 1 : location;
  const separator = [' @ ', '\t@\t', '@'].find((each) => before.endsWith(each, fileStart));
  const file = before.slice(fileStart);
  if (!separator || !(isScriptName(file) || (separator === '@' && isOneLocation(file)))) return undefined;
  const left = before.slice(0, fileStart - separator.length);
  const name = nameBefore(left, isFirst);
  const nameStart = left.length - name.length;
  // "It broke @ file" has a console's form too, but a console starts the line with the name.
  const isDoubtful = separator !== '@' && !(isFirst && left.slice(0, nameStart).trim() === '');
  return { form: 'at-sign', fileStart, name, nameStart, isDoubtful };
}

function bareHead(before: string, location: number, { isFirst, after, isKnown }: Surroundings): Head | undefined {
  const indent = before.length - before.trimStart().length;
  const isAlone = isFirst && after.trim() === '' && !/\s/.test(before.slice(indent));
  let fileStart = isAlone && isOneLocation(before.slice(indent)) ? indent : location;
  if (!isScriptName(before.slice(fileStart))) return undefined;
  // Markdown's emphasis.
  const marks = /^(?:_+|~~)/.exec(after)?.[0];
  if (marks && before.startsWith(marks, fileStart) && !isKnown(before.slice(fileStart))) fileStart += marks.length;
  return { form: 'bare', fileStart };
}

/** The frame's head with which `before` ends, if it ends with one. */
export function findHead(before: string, surroundings: Surroundings): Head | undefined {
  const bracketed = bracketedHead(before, surroundings);
  if (bracketed)
    return bracketed.form === 'v8' || isScriptName(before.slice(bracketed.fileStart)) ? bracketed : undefined;
  const location = startOfLocation(before, surroundings.isKnown);
  return (
    unnamedHead(before, location, surroundings) ??
    atSignHead(before, location, surroundings) ??
    bareHead(before, location, surroundings)
  );
}
