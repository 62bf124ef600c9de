// The rules of a style sheet as its authors wrote them: with its imports in their places and layers, and with
// Tailwind's `@theme` and `@utility` written as the rules that they become.
import { outlineTree } from './outline.ts';
import { parseCss, type StyleNode } from './parse-css.ts';
import { readText } from './read-text.ts';
import type { Block, Trace } from './types.ts';

export interface Sheet {
  file: string;
  text: string;
  trace: Trace;
}

export interface Importer {
  resolve(specifier: string, importer: string): Promise<string | undefined>;
  traceOf(file: string, text: string): Trace;
}

const IMPORT = /^(?:url\(\s*)?(["'])(.*?)\1\)?(.*)/s;

function atRulesOf({ nodes }: StyleNode, name: string): StyleNode[] {
  return nodes.flatMap((node) => (node.name === name ? node : atRulesOf(node, name)));
}

/** Replaces the at-rules called `name` at any depth, by default with nothing. */
function replaceAtRules(
  parent: StyleNode,
  name: string,
  by?: (node: StyleNode, parent: StyleNode) => StyleNode[],
): void {
  parent.nodes = parent.nodes.flatMap((node) => {
    if (node.name === name) return by?.(node, parent) ?? [];
    replaceAtRules(node, name, by);
    return node;
  });
}

/** The rule that an at-rule becomes. No file has its selectors, so they map to the at-rule. */
function ruleFor(node: StyleNode, selector: string): StyleNode {
  return { ...node, name: '', prelude: selector, originAt: () => node.originAt?.(node.offset) };
}

/** Tailwind merges all `@theme` blocks into one rule where the first stands, and moves their animations to the end. */
function joinThemes(root: StyleNode, prefix: string | undefined): void {
  const themes = atRulesOf(root, 'theme');
  if (!themes[0]) return;
  const rule = ruleFor(themes[0], ':root, :host');
  rule.nodes = themes.flatMap(({ nodes }) => nodes);
  rule.declarations = themes.flatMap(({ declarations }) => declarations);
  if (prefix) for (const each of rule.declarations) each.property = `--${prefix}${each.property.slice(1)}`;
  root.nodes.push(...atRulesOf(rule, 'keyframes'));
  replaceAtRules(rule, 'keyframes');
  replaceAtRules(root, 'theme', (node) => (node === themes[0] ? [rule] : []));
}

/** Each utility becomes a rule inside `@tailwind utilities`. */
function placeUtilities(root: StyleNode): void {
  const place = atRulesOf(root, 'tailwind').find(({ prelude }) => prelude.startsWith('utilities'));
  for (const node of atRulesOf(root, 'utility')) place?.nodes.push(ruleFor(node, `.${node.prelude}`));
  replaceAtRules(root, 'utility');
}

/** The blocks of `sheet` and of all that it imports, with their origins. Throws on broken syntax. */
export async function authoredRules(sheet: Sheet, importer: Importer): Promise<Block[]> {
  let prefix: string | undefined;

  async function read({ file, text, trace }: Sheet, importers: string[]): Promise<StyleNode> {
    const root = parseCss(text, trace);
    const inlined = new Map<StyleNode, StyleNode | undefined>();
    for (const node of atRulesOf(root, 'import')) inlined.set(node, await readImport(node, [...importers, file]));
    replaceAtRules(root, 'import', (node, parent) => {
      const { nodes = [node], declarations = [] } = inlined.get(node) ?? {};
      for (const each of declarations) parent.declarations.push(each);
      return nodes;
    });
    return root;
  }

  /** A sheet of what takes the place of an `@import`. */
  async function readImport(node: StyleNode, importers: string[]): Promise<StyleNode | undefined> {
    const [, , specifier, conditions = ''] = IMPORT.exec(node.prelude) ?? [];
    if (!specifier || /\breference\b/.test(conditions)) return undefined;
    const file = await importer.resolve(specifier, importers.at(-1)!);
    const text = file === undefined || importers.includes(file) ? undefined : readText(file);
    if (file === undefined || text === undefined) return undefined;
    prefix ??= /\bprefix\((\w+)\)/.exec(conditions)?.[1];
    const root = await read({ file, text, trace: importer.traceOf(file, text) }, importers);
    const layer = /\blayer\b(?:\((.*?)\))?/.exec(conditions);
    if (!layer) return root;
    const { nodes, declarations } = root;
    return { ...node, nodes: [{ ...node, name: 'layer', prelude: layer[1] ?? '', nodes, declarations }] };
  }

  const root = await read(sheet, []);
  joinThemes(root, prefix);
  placeUtilities(root);
  replaceAtRules(root, 'custom-variant');
  return outlineTree(root);
}
