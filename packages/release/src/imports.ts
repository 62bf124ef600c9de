// The one reader of the imports in a built script. It asks the real parser, so its answer is safe to edit code by.
import { parseScript, scanScript, type Syntax } from '@mapchain/core/internal';

export interface ScriptImport {
  /** With its escapes resolved. */
  specifier: string;
  /** `export … from` counts as a static import. */
  kind: 'static' | 'dynamic';
  /** The offsets of the specifier's literal, with its quotes. */
  start: number;
  end: number;
}

export interface ScriptImports {
  /** In the order of the code. An `import()` is listed only if its whole argument is a constant string. */
  imports: ScriptImport[];
  /** The offsets of the first argument of each other `import()`. */
  computed: { start: number; end: number }[];
  /** False if the code cannot be parsed to its end. Imports may then be missing. */
  isComplete: boolean;
}

/** Code without a match has no import, and is not parsed. */
const MAY_IMPORT = /\b(?:import|from\s*["'/])/;

/** The parser does not list `export {} from 'a'`. That means the same as `import {} from 'a'`, which is as long. */
const EMPTY_EXPORT = /\bexport(?=\s*\{\s*\}\s*from\s*["'])/g;

/**
 * oxc-parser turns the syntax tree into JSON even if nobody reads it, and that takes nine tenths of its time and most
 * of its memory. After a fatal error it has no tree to convert, but still lists the imports that it has seen. So the
 * code gets such an error behind its end.
 */
function parseWithoutTree(code: string): Pick<Syntax, 'module'> & { isComplete: boolean } {
  const attempt = (sourceType: 'module' | 'unambiguous'): ReturnType<typeof parseWithoutTree> => {
    const { module, error } = parseScript(`${code}\n)`, { sourceType });
    return { module, isComplete: (error?.offset ?? 0) > code.length };
  };
  const asModule = attempt('module');
  return asModule.isComplete ? asModule : attempt('unambiguous');
}

/** Browsers cannot run code whose brackets nest much deeper than this. */
const DEEPEST = 2500;

function bracketDepth(text: string): number {
  let [depth, deepest] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 40 || code === 91 || code === 123) deepest = Math.max(deepest, ++depth);
    else if (depth > 0 && (code === 41 || code === 93 || code === 125)) depth--;
  }
  return deepest;
}

/** Whether the parser would overflow its native stack, which ends the process without a message. */
function nestsTooDeep(code: string): boolean {
  if (bracketDepth(code) <= DEEPEST) return false;
  // That quick count included the brackets in strings and comments, and this one does not.
  let signs = '';
  scanScript(
    code,
    () => {},
    undefined,
    (at) => (signs += code[at]),
  );
  return bracketDepth(signs) > DEEPEST;
}

/** The value of an expression that is one string, or one template without substitutions. */
function constantOf(expression: string): string | undefined {
  if (!/^["'`]/.test(expression)) return undefined;
  if (/^.[^"'`\\$\r]*["'`]$/.test(expression)) return expression.slice(1, -1);
  const [statement] = parseScript(`(${expression})`).program.body;
  const node = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (node?.type === 'Literal') return String(node.value);
  return node?.type === 'TemplateLiteral' && node.quasis.length === 1 ? node.quasis[0]!.value.cooked! : undefined;
}

/** Lists what a module or a classic script imports. Text in a string or a comment does not count. */
export function readImports(code: string): ScriptImports {
  if (!MAY_IMPORT.test(code)) return { imports: [], computed: [], isComplete: true };
  if (nestsTooDeep(code)) return { imports: [], computed: [], isComplete: false };
  const { module, isComplete } = parseWithoutTree(code.replace(EMPTY_EXPORT, 'import'));
  // The parser lists a specifier again for each name that is exported from it.
  const byStart = new Map<number, ScriptImport>();
  for (const { moduleRequest } of [
    ...module.staticImports,
    ...module.staticExports.flatMap(({ entries }) => entries),
  ]) {
    if (!moduleRequest) continue;
    const { value, start, end } = moduleRequest;
    byStart.set(start, { specifier: value, kind: 'static', start, end });
  }
  const computed: ScriptImports['computed'] = [];
  for (const { moduleRequest } of module.dynamicImports) {
    const { start, end } = moduleRequest;
    const specifier = constantOf(code.slice(start, end));
    if (specifier === undefined) computed.push({ start, end });
    else byStart.set(start, { specifier, kind: 'dynamic', start, end });
  }
  return { imports: [...byStart.values()].sort((a, b) => a.start - b.start), computed, isComplete };
}
