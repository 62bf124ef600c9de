// Node finds the exports of a CommonJS file by matching a few patterns in its text, and engines rewrite those: they
// shorten `true`, `exports` and helpers' names. What Node would miss is listed again, in code that never runs.
import { type Edit, parseScript, walk } from '@mapchain/core/internal';
import { editResult } from '../engines/edit-result.ts';
import type { Minified } from '../engines/types.ts';
import { definitionIn, type ExportNames, hiddenExports } from './commonjs-exports.ts';

async function lexed(code: string): Promise<ExportNames | undefined> {
  const { init, parse } = await import('cjs-module-lexer');
  await init();
  try {
    return parse(code);
  } catch {
    // The lexer guesses whether a `/` starts a regular expression. If that goes wrong, Node finds no names at all.
    return undefined;
  }
}

/**
 * Hides the getters of `names` from Node's lexer. A getter in a form that Node does not know makes it ignore that name
 * in the whole file. With `exports` in parentheses, the lexer does not see the definition.
 */
function hideDefinitions(code: string, names: ReadonlySet<string>): Edit[] {
  // This search cannot miss, since Node allows only white space and comments between `defineProperty` and its target.
  if (names.size === 0 || !/defineProperty\s*(?:\/|\(\s*(?:\/|module|exports))/.test(code)) return [];
  const edits: Edit[] = [];
  walk(parseScript(code, { sourceType: 'commonjs' }).program, (node) => {
    const { target, name } = definitionIn(node) ?? {};
    if (!target || name === undefined || !names.has(name)) return;
    const { start, end } = target;
    const text = code.slice(start, end);
    if (/^(?:module\s*\.\s*)?exports$/.test(text)) edits.push({ start, end, text: `(${text})` });
  });
  return edits.sort((a, b) => a.start - b.start);
}

export async function keepExportNames(result: Minified, input: string): Promise<Minified> {
  const [visible, hidden] = [(await lexed(input)) ?? { exports: [], reexports: [] }, hiddenExports(input)];
  const before = {
    exports: [...visible.exports, ...hidden.exports],
    reexports: [...new Set([...visible.reexports, ...hidden.reexports])],
  };
  if (before.exports.length + before.reexports.length === 0) return result;
  const after = await lexed(result.code);
  if (!after) {
    const message =
      "Node's lexer cannot read the minified code, so an ES module that imports it sees no named export. A regular expression with a quote or a bracket is the usual cause. Write it with new RegExp()";
    return { ...result, warnings: [...result.warnings, { pluginCode: 'EXPORT_NAMES_HIDDEN', message }] };
  }
  const seen = new Set(after.exports);
  const lost = new Set(before.exports.filter((name) => !seen.has(name)));
  if (lost.size === 0 && before.reexports.every((each) => after.reexports.includes(each))) return result;

  const keys = [...lost].map((name) => `${/^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name)}:_`);
  // An assignment to `module.exports` cancels the re-exports above it, so all of them follow.
  const statements = [
    ...(lost.size > 0 ? [`0&&(module.exports={${keys.join(',')}});`] : []),
    ...before.reexports.map((each) => `0&&__exportStar(require(${JSON.stringify(each)}));`),
  ];
  const edited = editResult(result, hideDefinitions(result.code, lost));
  return { ...edited, code: `${edited.code.trimEnd()}\n${statements.join('')}` };
}
