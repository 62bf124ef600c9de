import { expect, test } from 'vitest';
import { mayHavePlaceholder, namePlaceholderIn, placeholderCandidates, placeholderScope } from '../src/placeholders.ts';

test.each([
  ['%PUBLIC_URL%', 'script', 'any'],
  ['<%= htmlWebpackPlugin.options.title %>', 'template', 'any'],
  ['%VITE_TITLE%', 'markup', 'static'],
  ['<%= BASE_URL %>', 'markup', 'static'],
  ['${require("./logo.png")}', 'markup', 'static'],
  ['<%= title %>', 'markup', 'known'],
])('%s in %s is a placeholder with the scope "%s", in any encoding', (text, context, scope) => {
  const page = `<p>50% off: ${text}</p>`;
  expect(Array.from(placeholderCandidates(page), ([found]) => found)).toEqual([text]);
  expect(placeholderScope(text, context)).toBe(scope);
  expect([page, Buffer.from(page, 'utf16le')].map(mayHavePlaceholder)).toEqual([true, true]);
});

test.each([
  ['<%= title %>', 'script'],
  ['<%= title %>', 'template'],
  ['{{ title }}', 'markup'],
  ['${price}', 'script'],
])("%s in %s is the page's own", (text, context) => {
  expect(placeholderScope(text, context)).toBeUndefined();
});

test("webpack's placeholders are found in a file's name, and a route's parameter is not", () => {
  expect(['a.[contenthash:8].html', '[id].html'].map(namePlaceholderIn)).toEqual(['[contenthash:8]', undefined]);
});
