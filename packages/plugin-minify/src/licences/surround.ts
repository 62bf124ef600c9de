import { findComments } from '@mapchain/core/internal';
import type { Minified } from '../engines/types.ts';
import { distinct, type Licence } from './find.ts';

/** The texts around a minified file. */
export interface Frame {
  /** The host's banner, and the comments that other plugins put on top. Nothing but a shebang may come before it. */
  header: string;
  /** The plugin's own `banner`. */
  banner: string;
  footer: string;
}

export const joinLines = (texts: (string | undefined)[]): string =>
  texts.flatMap((text) => (text ? text.replace(/\n$/, '') : [])).join('\n');

/**
 * Arranges the texts around a file. A header that holds only directives goes below the banner, since comments may come
 * before directives.
 */
export function frameOf(header: string, banner: string, footer: string): Frame {
  const isDirectives = findComments(header, 'js').length === 0;
  return isDirectives ? { header: '', banner: joinLines([banner, header]), footer } : { header, banner, footer };
}

export const countLines = (text: string): number => (text ? text.split('\n').length : 0);

/**
 * Inserts whole lines at the top of the code, after a shebang and `skipped` more lines. The mappings are shifted
 * without being decoded.
 */
export function addLines(
  code: string,
  mappings: string,
  text: string,
  skipped = 0,
): { code: string; mappings: string } {
  const count = skipped + (code.startsWith('#!') ? 1 : 0);
  const behind = (all: string, end: string): number => {
    let at = 0;
    for (let line = 0; line < count && at < all.length; line++) at = all.indexOf(end, at) + 1 || all.length;
    return at;
  };
  const [inCode, inMappings] = [behind(code, '\n'), behind(mappings, ';')];
  const top = code.slice(0, inCode);
  return {
    code: `${top}${top === '' || top.endsWith('\n') ? '' : '\n'}${text}\n${code.slice(inCode)}`,
    mappings: mappings.slice(0, inMappings) + ';'.repeat(countLines(text)) + mappings.slice(inMappings),
  };
}

export interface Placing {
  /** Whether the licence comments that led the input stay on top. */
  onTop: boolean;
  /** The licence comments that the engine has left in the code. */
  inPlace?: Licence[];
}

/** Adds the frame and the licence comments. */
export function surround(result: Minified, frame: Partial<Frame>, found: Licence[], placing: Placing): Minified {
  const { header, banner, footer } = frame;
  const { onTop, inPlace = [] } = placing;
  const framing = joinLines([header, banner, footer]);
  const licences = distinct([...inPlace, ...found]).filter(
    (each) => !inPlace.includes(each) && !framing.includes(each.text),
  );
  const texts = (isTop: boolean): string[] =>
    licences.filter(({ isLeading }) => (onTop && isLeading) === isTop).map(({ text }) => text);
  const head = joinLines([header, banner, ...texts(true)]);
  // An empty line keeps two notices in line comments apart.
  const notices = texts(false).map((text, index) => (index > 0 && text.startsWith('//') ? `\n${text}` : text));
  const tail = joinLines([
    ...notices,
    footer?.startsWith('//') && notices.at(-1)?.includes('//') ? `\n${footer}` : footer,
  ]);
  let { code, map } = result;
  if (head) {
    const moved = addLines(code, map?.mappings ?? '', head);
    code = moved.code;
    map &&= { ...map, mappings: moved.mappings };
  }
  if (tail) code += `${code === '' || code.endsWith('\n') ? '' : '\n'}${tail}\n`;
  return { ...result, code, map };
}
