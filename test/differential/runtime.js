// The globals that the programs use. A minifier knows none of them, so it can neither fold nor drop what they get.
import { inspect } from 'node:util';

/** Has a match for every pattern of the grammar. */
const SAMPLE =
  'x ``` `a` /`b` `__NAME__` \'__NAME__\' "%NAME%" /* // */ </script <!-- <script> ${ ( = é ü 日本 😀 𠮷 \\';

export const show = (value) => inspect(value, { depth: 9, breakLength: Infinity, maxStringLength: null });

/** A regular expression is judged by what it matches, since an escape may rightly change its source. */
export const REGEXP_METHODS = `
  RegExp.prototype.all = function () { return SAMPLE.match(new RegExp(this, this.flags + 'g')) ?? []; };
  RegExp.prototype.show = function () { print(this.flags, this.all().join()); return this.all().length; };`;

/** Gives the globals, the lines that a program prints through them, and the tasks that it leaves for later. */
export function createRuntime(mode) {
  const lines = [];
  const tasks = [];
  const printer =
    (channel) =>
    (...values) =>
      void lines.push(`${channel}: ${values.map(show).join(', ')}`);
  const globals = {
    SAMPLE,
    MODULE: 'data:text/javascript,export default 7',
    DEFINED: { mode },
    console: { debug: printer('console.debug'), warn: printer('console.warn') },
    print: printer('print'),
    printName: ({ name }) => printer('name')(name),
    printAnnotated: printer('annotated'),
    later: (task) => void tasks.push(task),
    id: (value) => value,
    raw: (strings, ...values) => [[...strings], [...strings.raw], ...values],
    fail(value) {
      throw value;
    },
    Box: class {
      constructor(value) {
        this.value = value;
      }
      get() {
        return this.value;
      }
    },
  };
  return { globals, lines, tasks };
}
