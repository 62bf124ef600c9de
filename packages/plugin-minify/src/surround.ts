import type { Minified } from './engines/types.ts';
import { distinct, type Licence } from './licences/find.ts';

/** Puts whole lines at the top of the code, behind a shebang. The mappings move without being decoded. */
export function addLines(code: string, mappings: string, text: string): { code: string; mappings: string } {
  const lines = `${text}\n`;
  const gap = ';'.repeat(text.split('\n').length);
  const shebang = /^#!.*\n?/.exec(code)?.[0];
  if (!shebang) return { code: lines + code, mappings: gap + mappings };
  const second = mappings.indexOf(';') + 1;
  return {
    code: `${shebang.trimEnd()}\n${lines}${code.slice(shebang.length)}`,
    mappings: second === 0 ? mappings : mappings.slice(0, second) + gap + mappings.slice(second),
  };
}

/** Adds a banner and the licence comments. Those that led the input stay on top, unless they are to be extracted. */
export function surround(result: Minified, banner: string | undefined, found: Licence[], onTop: boolean): Minified {
  const licences = distinct(found).filter(({ text }) => !banner?.includes(text));
  const texts = (isTop: boolean): string[] =>
    licences.filter(({ isLeading }) => (onTop && isLeading) === isTop).map(({ text }) => text);
  const head = [...(banner ? [banner.replace(/\n$/, '')] : []), ...texts(true)];
  // An empty line keeps two notices in line comments apart.
  const tail = texts(false).map((text, index) => (index > 0 && text.startsWith('//') ? `\n${text}` : text));
  let { code, map } = result;
  if (head.length > 0) {
    const moved = addLines(code, map?.mappings ?? '', head.join('\n'));
    code = moved.code;
    map &&= { ...map, mappings: moved.mappings };
  }
  if (tail.length > 0) code += `${code === '' || code.endsWith('\n') ? '' : '\n'}${tail.join('\n')}\n`;
  return { ...result, code, map };
}
