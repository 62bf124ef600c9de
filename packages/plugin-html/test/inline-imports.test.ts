import { expect, test } from 'vitest';
import { importsIn } from '../src/page/inline-imports.ts';

test('text that only reads like an import is none', () => {
  expect(importsIn(`import './a.js'; log("import('./b.js')"); // from "./c.js"`)).toEqual(['./a.js']);
});

test('what SystemJS is asked to load counts as an import', () => {
  expect(importsIn(`System.import('./a.js'); window.System.import("./b.js")`)).toEqual(['./a.js', './b.js']);
});

test("an import behind a server template's placeholder is not lost", () => {
  expect(importsIn(`const user = <%= user %>; import('./a.js');`)).toContain('./a.js');
});
