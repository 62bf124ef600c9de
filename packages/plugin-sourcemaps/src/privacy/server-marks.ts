// Code can say of itself that it is for the server. The bundler then drops it from the client without any plugin.
import { type Node, walk } from '@mapchain/core/internal';
import { parseSource } from './parse-source.ts';

const MARKS = [
  String.raw`\bimport\s*\.\s*meta\s*\.\s*(?:env\s*(?:\??\.\s*SSR\b|(?:\?\.)?\[\s*["']SSR["'])|(?:server|client)\b)`,
  `["']use server["']`,
];

const HTML_COMMENT = /<!--[^]*?-->/g;

/** Whether a name such as `__SERVER__`, `isBrowser` or `process.env.SSR` says on which side the code runs. */
export function isSideFlag(name: string): boolean {
  return /(?:^|\.)_*(?:is_?)?(?:server|ssr|client|browser)(?:_?(?:side|only|build))?_*$/i.test(name);
}

const holdsText = (node: Node): boolean => ['Literal', 'TemplateElement', 'JSXText'].includes(node.type);

/** Where a source has comments, strings and other text, in which a mark is only mentioned. */
function textRanges(file: string, text: string): { start: number; end: number }[] {
  const scripts = parseSource(file, text);
  const ranges: { start: number; end: number }[] = scripts.flatMap(({ comments }) => comments);
  for (const { program } of scripts) {
    walk(program, (node) => {
      if (holdsText(node)) ranges.push(node);
      return !('directive' in node && node.directive);
    });
  }
  const isInScript = (offset: number): boolean =>
    scripts.some(({ program: { body } }) => body.some(({ start, end }) => start <= offset && offset < end));
  for (const { 0: comment, index } of text.matchAll(HTML_COMMENT)) {
    const isMarkup = !isInScript(index) && !ranges.some(({ start, end }) => start <= index && index < end);
    if (isMarkup) ranges.push({ start: index, end: index + comment.length });
  }
  return ranges;
}

/**
 * Makes a function that finds the first mark of server code in a source. `defined` has the names that the bundler
 * replaces. A source is parsed only if its text has a mark, and where it does not parse, every mention counts.
 */
export function markFinder(defined: readonly string[]): (file: string, text: string) => RegExpExecArray | undefined {
  const flags = defined.filter(isSideFlag).map((name) => `(?<![\\w$.])${name.replace(/\W/g, '\\$&')}(?![\\w$])`);
  const pattern = new RegExp([...MARKS, ...flags].join('|'), 'g');
  return (file, text) => {
    const mentions = [...text.matchAll(pattern)];
    const ranges = mentions.length > 0 ? textRanges(file, text) : [];
    return mentions.find(({ index }) => !ranges.some(({ start, end }) => start <= index && index < end));
  };
}
