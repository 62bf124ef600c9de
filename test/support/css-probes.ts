// Judges a style sheet's map by its selectors, which are found by pattern and followed with Mozilla's reader.
import { SourceMapConsumer } from 'source-map';

/** Each selector that names a class, as `{ line, column, text }`. */
export function findSelectors(css) {
  const blank = (text) => text.replace(/[^\n]/g, '_');
  const plain = css
    .replace(/\/\*.*?\*\/|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/gs, (text) =>
      text.startsWith('/*') ? text.replace(/[^\n]/g, ' ') : blank(text),
    )
    .replace(/\((?:[^()]|\([^()]*\))*\)/g, blank);
  const found = [];
  for (const { 0: list, index } of plain.matchAll(/(?<=^|[{};])[^{};]+(?=\{)/g)) {
    if (list.trimStart().startsWith('@')) continue;
    for (const { 0: part, index: at } of list.matchAll(/[^,\s][^,]*/g)) {
      const offset = index + at;
      const before = css.slice(0, offset);
      const position = { line: before.split('\n').length, column: offset - before.lastIndexOf('\n') - 1 };
      if (/\.[a-z_]/i.test(part)) found.push({ ...position, text: css.slice(offset, offset + part.length).trim() });
    }
  }
  return found;
}

/** Where the map sends each selector: `source`, `line`, and the original line from that column on as `found`. */
export function traceSelectors(css, map) {
  return SourceMapConsumer.with(map, null, (consumer) => {
    const texts = new Map();
    return findSelectors(css).map(({ text, ...position }) => {
      const { source, line, column } = consumer.originalPositionFor(position);
      if (source && !texts.has(source)) texts.set(source, consumer.sourceContentFor(source, true)?.split('\n'));
      return { text, source, line, found: texts.get(source)?.[line - 1]?.slice(column) };
    });
  });
}
