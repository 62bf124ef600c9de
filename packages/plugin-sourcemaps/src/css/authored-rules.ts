// The rules of a style sheet as its authors wrote them: with its imports in their places and layers, and with
// Tailwind's `@theme` and `@utility` written as the rules that they become.
import { Lines } from '@mapchain/core/internal';
import type { AtRule, Input, Node, Root, Rule } from 'postcss';
import { type Block, outlineTree, parse, type Postcss, type Trace } from './outline.ts';
import { readText } from './read-text.ts';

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

function atRulesOf(root: Root | AtRule, name: string): AtRule[] {
  const found: AtRule[] = [];
  root.walkAtRules(name, (node) => void found.push(node));
  return found;
}

class AuthoredTree {
  readonly #postcss: Postcss;
  readonly #importer: Importer;
  readonly #inputs = new Map<Input | undefined, { lines: Lines; trace: Trace }>();
  /**
   * The rules that were made to replace `@theme` and `@utility`. No file has their selectors, so they map to the
   * at-rule.
   */
  readonly #standIns = new Set<Node>();
  #prefix: string | undefined;

  constructor(postcss: Postcss, importer: Importer) {
    this.#postcss = postcss;
    this.#importer = importer;
  }

  async blocksOf(sheet: Sheet): Promise<Block[]> {
    const root = await this.#read(sheet, []);
    this.#joinThemes(root);
    this.#placeUtilities(root);
    for (const node of atRulesOf(root, 'custom-variant')) node.remove();
    return outlineTree(this.#postcss, root, (node, offset) => {
      const { lines, trace } = this.#inputs.get(node.source?.input)!;
      return trace(...lines.position(this.#standIns.has(node) ? node.source!.start!.offset : offset));
    });
  }

  async #read({ file, text, trace }: Sheet, importers: string[]): Promise<Root> {
    const root = parse(this.#postcss, text);
    this.#inputs.set(root.source?.input, { lines: new Lines(text), trace });
    for (const node of atRulesOf(root, 'import')) await this.#inline(node, [...importers, file]);
    return root;
  }

  async #inline(node: AtRule, importers: string[]): Promise<void> {
    const [, , specifier, conditions = ''] = IMPORT.exec(node.params) ?? [];
    if (!specifier || /\breference\b/.test(conditions)) return;
    const file = await this.#importer.resolve(specifier, importers.at(-1)!);
    const text = file === undefined || importers.includes(file) ? undefined : readText(file);
    if (file === undefined || text === undefined) return;
    this.#prefix ??= /\bprefix\((\w+)\)/.exec(conditions)?.[1];
    const { nodes } = await this.#read({ file, text, trace: this.#importer.traceOf(file, text) }, importers);
    const layer = /\blayer\b(?:\((.*?)\))?/.exec(conditions);
    if (layer) node.assign({ name: 'layer', params: layer[1] ?? '' }).append([...nodes]);
    else node.replaceWith([...nodes]);
  }

  #ruleFor(node: AtRule, selector: string): Rule {
    const rule = this.#postcss.rule({ selector }).append([...(node.nodes ?? [])]);
    rule.source = node.source!;
    this.#standIns.add(rule);
    return rule;
  }

  /**
   * Tailwind merges all `@theme` blocks into one rule where the first stands, and moves their animations to the end.
   */
  #joinThemes(root: Root): void {
    const [first, ...others] = atRulesOf(root, 'theme');
    if (!first) return;
    for (const theme of others) first.append([...(theme.remove().nodes ?? [])]);
    root.append(atRulesOf(first, 'keyframes'));
    if (this.#prefix) first.walkDecls((each) => void (each.prop = `--${this.#prefix}${each.prop.slice(1)}`));
    first.replaceWith(this.#ruleFor(first, ':root, :host'));
  }

  /** Each utility becomes a rule inside `@tailwind utilities`. */
  #placeUtilities(root: Root): void {
    const place = atRulesOf(root, 'tailwind').find(({ params }) => params.startsWith('utilities'));
    for (const node of atRulesOf(root, 'utility')) {
      node.remove();
      place?.append(this.#ruleFor(node, `.${node.params}`));
    }
  }
}

/** The blocks of `sheet` and of all that it imports, with their origins. Throws on broken syntax. */
export function authoredRules(postcss: Postcss, sheet: Sheet, importer: Importer): Promise<Block[]> {
  return new AuthoredTree(postcss, importer).blocksOf(sheet);
}
