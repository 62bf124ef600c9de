// Reads the exports of a CommonJS or UMD chunk from its syntax tree. Vite 7 hides them from Node before any engine
// runs: its getters are arrow functions or calls of `__name`, and its esbuild renames UMD's `exports` parameter to `exports2`.
import { type Node, parseScript, type Program, walk } from '@mapchain/core/internal';

export interface ExportNames {
  exports: string[];
  /** The modules of which all names are exported too. */
  reexports: string[];
}

const MAY_BE_HIDDEN = /\bexports\d|\bget:\s*(?:\(\)\s*=>|(?:\/\*.*?\*\/\s*)?__name)/;

const nameOf = (node: Node | null | undefined): string | undefined =>
  node?.type === 'Identifier' ? node.name : undefined;

const stringOf = (node: Node | undefined): string | undefined =>
  node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;

/** The property that `node` reads from the variable `object`. */
function propertyOf(node: Node, object: string): string | undefined {
  if (node.type !== 'MemberExpression' || nameOf(node.object) !== object) return undefined;
  return node.computed ? stringOf(node.property) : nameOf(node.property);
}

/** The arguments, if `node` calls this method of `Object`. */
const argumentsTo = (method: string, node: Node): Node[] =>
  node.type === 'CallExpression' && propertyOf(node.callee, 'Object') === method ? node.arguments : [];

/** The parts of `Object.defineProperty(target, 'name', descriptor)`. */
export function definitionIn(node: Node): { target: Node; name: string | undefined; descriptor: Node } | undefined {
  const [target, key, descriptor] = argumentsTo('defineProperty', node);
  return target && descriptor ? { target, name: stringOf(key), descriptor } : undefined;
}

/** What a function returns, if it does nothing else. */
function resultOf(node: Node): Node | null | undefined {
  const body = node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression' ? node.body : undefined;
  if (body?.type !== 'BlockStatement') return body;
  const [first] = body.body;
  return first?.type === 'ReturnStatement' ? first.argument : undefined;
}

/**
 * The variable that a getter returns, or returns a property of. Node calls each getter that it is told of, so
 * getters that do anything more are left out.
 */
function variableBehind(descriptor: Node): string | undefined {
  for (const each of descriptor.type === 'ObjectExpression' ? descriptor.properties : []) {
    if (each.type !== 'Property' || nameOf(each.key) !== 'get') continue;
    const { value } = each;
    const getter =
      value.type === 'CallExpression' && nameOf(value.callee)?.startsWith('__name') ? value.arguments[0] : value;
    const result = getter && resultOf(getter);
    return nameOf(result?.type === 'MemberExpression' ? result.object : result);
  }
  return undefined;
}

/** What the chunk calls its exports: the first parameter of UMD's factory, if the factory is given `exports` there. */
function exportsVariable({ body }: Program): string {
  for (const each of body) {
    if (each.type !== 'ExpressionStatement' || each.expression.type !== 'CallExpression') continue;
    const factory = each.expression.arguments[1];
    const name = factory?.type === 'FunctionExpression' ? nameOf(factory.params[0]) : undefined;
    if (name && /^exports\d+$/.test(name)) return name;
  }
  return 'exports';
}

/** The module behind each top-level `const name = require('module')`. */
function requiredModules({ body }: Program): Map<string | undefined, string | undefined> {
  const declarators = body.flatMap((each) => (each.type === 'VariableDeclaration' ? each.declarations : []));
  return new Map(
    declarators.flatMap(({ id, init }) =>
      init?.type === 'CallExpression' && id.type === 'Identifier' && nameOf(init.callee) === 'require'
        ? [[id.name, stringOf(init.arguments[0])]]
        : [],
    ),
  );
}

/** The exports that are written in a form which Node does not know. It may find some of them elsewhere. */
export function hiddenExports(code: string): ExportNames {
  const found: ExportNames = { exports: [], reexports: [] };
  if (!MAY_BE_HIDDEN.test(code)) return found;
  const { program } = parseScript(code, { sourceType: 'commonjs' });
  const variable = exportsVariable(program);
  const modules = requiredModules(program);
  walk(program, (node, parents) => {
    const assigned = node.type === 'AssignmentExpression' && variable !== 'exports' && propertyOf(node.left, variable);
    if (assigned) found.exports.unshift(assigned);
    const { target, name, descriptor } = definitionIn(node) ?? {};
    const source = descriptor && nameOf(target) === variable && variableBehind(descriptor);
    if (!source) return;
    if (name !== undefined) return void found.exports.unshift(name);
    // `export *` becomes a loop over `Object.keys(source)`.
    const isLoop = (each: Node): boolean =>
      each.type === 'CallExpression' &&
      each.callee.type === 'MemberExpression' &&
      nameOf(argumentsTo('keys', each.callee.object)[0]) === source;
    const module = modules.get(source);
    if (module && parents.some(isLoop)) found.reexports.unshift(module);
  });
  return found;
}
