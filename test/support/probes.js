// Judges a map. String literals and property names survive minifying, so each one in the shipped code is a probe:
// follow the map, and see whether the original has the same text there. The reader is Mozilla's, which mapchain
// itself does not use. This file is plain JavaScript because the benchmark runs it in Node directly.
import { parseSync, Visitor } from 'oxc-parser';
import { SourceMapConsumer } from 'source-map';

const LINE_BREAK = /\r\n|\n/;

/** The probes of a script, as `{ offset, text }`. */
export function findProbes(code) {
  const probes = [];
  const addString = (node, text) => {
    if (/^[\w -]{4,}$/.test(text)) probes.push({ offset: node.start, text });
  };
  new Visitor({
    Literal: (node) => typeof node.value === 'string' && addString(node, node.value),
    TemplateLiteral: (node) => node.expressions.length === 0 && addString(node, node.quasis[0].value.raw),
    MemberExpression: ({ computed, property }) => {
      if (!computed && property.type === 'Identifier' && property.name.length >= 4) {
        probes.push({ offset: property.start, text: property.name });
      }
    },
  }).visit(parseSync('shipped.js', code, { sourceType: 'unambiguous' }).program);
  return probes.sort((a, b) => a.offset - b.offset);
}

/** Turns rising offsets into positions whose line starts at 1 and whose column starts at 0. */
function positionsIn(code) {
  let line = 1;
  let start = 0;
  let end = code.indexOf('\n');
  return (offset) => {
    for (; end !== -1 && end < offset; end = code.indexOf('\n', start)) {
      line++;
      start = end + 1;
    }
    return { line, column: offset - start };
  };
}

/**
 * Follows every probe of `code` through `map`. `total` counts the probes that are mapped at all, since a bundler's
 * own helpers have no original; `exact`, `withoutText` and `inTypeScript` are counts among those.
 */
export function probe(code, map, probes = findProbes(code)) {
  return SourceMapConsumer.with(map, null, (consumer) => {
    const result = { total: 0, exact: 0, withoutText: 0, inTypeScript: 0, unmapped: 0, misses: [] };
    const positionOf = positionsIn(code);
    const originals = new Map();
    for (const { offset, text } of probes) {
      const { source, line, column } = consumer.originalPositionFor(positionOf(offset));
      if (source === null) {
        result.unmapped++;
        continue;
      }
      result.total++;
      if (/\.[cm]?tsx?$/.test(source)) result.inTypeScript++;
      if (!originals.has(source)) originals.set(source, consumer.sourceContentFor(source, true)?.split(LINE_BREAK));
      const lines = originals.get(source);
      // A minifier may turn `a["b"]` into `a.b` and back, so an opening quote does not count.
      const found = lines?.[line - 1]?.slice(column, column + text.length + 1).replace(/^["'`]/, '');
      if (found?.startsWith(text)) result.exact++;
      else if (!lines) result.withoutText++;
      else result.misses.push({ text, found, source, line, column });
    }
    return { ...result, share: result.exact / result.total };
  });
}

/** Where the map sends the first `text` in `code`, with the original line from that column on as `text`. */
export function originOf(code, map, text) {
  const offset = typeof text === 'string' ? code.indexOf(text) : code.search(text);
  if (offset === -1) throw new Error(`The code does not hold ${text}`);
  return originAt(map, positionsIn(code)(offset));
}

/** Where the map sends a position whose line starts at 1 and whose column starts at 0. */
export function originAt(map, position) {
  return SourceMapConsumer.with(map, null, (consumer) => {
    const origin = consumer.originalPositionFor(position);
    const content = origin.source === null ? null : consumer.sourceContentFor(origin.source, true);
    return { ...origin, text: content?.split(LINE_BREAK)[origin.line - 1]?.slice(origin.column) };
  });
}
