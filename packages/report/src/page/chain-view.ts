import type { ImportStep, Inference } from '../chains.ts';
import type { Importer } from '../page-data.ts';
import { DATA, FILE_INDEXES, hueOfPackage, sourcesOf, tinted } from './data.ts';
import { appendInPortions, type Child, fill, h } from './dom.ts';
import { baseName, counted } from './format.ts';
import { linkTo } from './route.ts';

/** A longer chain shows only this many steps at each end, until it is asked for. */
const STEPS_AT_END = 12;
const IMPORTERS_AT_ONCE = 10;

const KINDS: Record<ImportStep['kind'], string> = {
  start: '',
  tag: 'tag',
  static: 'static import',
  dynamic: 'dynamic import',
  worker: 'starts a worker',
  url: 'names its URL',
  entry: 'entry',
  unknown: 'The files do not tell',
};

const REASONS: Record<Inference, string> = {
  alias: 'Matched by the end of the path. Aliases are not in the maps.',
  path: 'Matched by name. The maps do not say which file this resolves to.',
  export: 'Matched by an exported name. The file between is in no map.',
  package: 'It leads into this package or folder. The way from there is in no map.',
  copy: 'The package is installed more than once, and the paths do not tell which copy this is.',
  pattern: 'Matched by the pattern.',
  chunk: 'This line loads the shipped file, and the next source seems to be its entry.',
  jsx: 'The compiler adds this import for JSX.',
  types: 'Its names are used only as types, but nothing else imports the next source.',
  order: 'Taken for the entry by what it imports and where its code lies.',
};

const inferredBadge = (): HTMLElement => h('span', { class: 'badge warning' }, 'inferred');

function partOf({ file, source }: ImportStep): { index: number; part: number } {
  const index = FILE_INDEXES.get(file)!;
  return { index, part: source === null ? -1 : sourcesOf(index).indexOf(source) };
}

/** `why` keeps that step's chain beside the code. */
function linkToStep(step: ImportStep, line: number | null, why: number): string | undefined {
  const { index, part } = partOf(step);
  if (!DATA.hasCode[index]) return undefined;
  return linkTo({ view: 'code', file: step.file, part: part < 0 ? undefined : part, line: line ?? undefined, why });
}

function nameOf({ file, source }: ImportStep): Child[] {
  const name = source ?? file;
  const folder = name.slice(0, -baseName(name).length).replace(/^.*node_modules\//, '');
  return [h('bdi', {}, baseName(name)), ' ', h('small', {}, folder.replace(/\/$/, ''))];
}

function gapOf({ file }: ImportStep): string {
  const lacksText = DATA.lacksText[FILE_INDEXES.get(file)!];
  return lacksText
    ? 'The map lacks the text of some sources, so their imports are unknown.'
    : 'No source in the maps imports the next one. A file that shipped no code does, or the build tool adds it.';
}

/** What leads from a step to `next`. */
function viaOf(next: ImportStep, href: string | undefined): HTMLElement {
  const { kind, line, statement, inferred } = next;
  return h(
    'div',
    { class: `via ${kind}`, title: [statement, inferred && REASONS[inferred]].filter(Boolean).join('\n') },
    h(
      'span',
      {},
      h('span', { class: 'kind' }, KINDS[kind]),
      line !== null && [' · ', h(href ? 'a' : 'span', { href }, `line ${line}`)],
      inferred && [' ', inferredBadge()],
    ),
    // A tag says no more than the next file's name.
    statement !== null && kind !== 'tag' && h('code', {}, statement),
    inferred && h('span', { class: 'reason' }, REASONS[inferred]),
    kind === 'unknown' && h('span', {}, gapOf(next)),
  );
}

function summaryOf(chain: ImportStep[]): string {
  const has = (kind: ImportStep['kind']): boolean => chain.some((step) => step.kind === kind);
  const inferred = chain.filter((step) => step.inferred).length;
  const isInitial = DATA.isInitial[FILE_INDEXES.get(chain.at(-1)!.file)!];
  return [
    isInitial ? 'Loads with the page.' : has('worker') ? 'Loads in a worker.' : has('dynamic') && 'Loads on demand.',
    chain.length === 1 && 'No page or script of the build names this file.',
    has('unknown') && 'The chain has a gap.',
    inferred > 0 && `${counted(inferred, 'step is', 'steps are')} inferred.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function importersOf(step: number): Child[] {
  const importers = DATA.importers[step]!;
  const draw = ({ step: from, line, kind, isInferred }: Importer): HTMLElement => {
    const importer = DATA.steps[from]!;
    const [name, ...folder] = nameOf(importer);
    const link = h('a', { href: linkToStep(importer, line, from), title: importer.source! }, name, `:${line}`);
    return h('li', {}, link, folder, kind !== 'static' && h('small', {}, ` · ${kind}`), isInferred && inferredBadge());
  };
  // The only importer is in the chain already.
  if (importers.length === 0 || (importers.length === 1 && importers[0]!.step === DATA.steps[step]!.from)) return [];
  const list = appendInPortions(h('ul'), importers, IMPORTERS_AT_ONCE, draw, (button) => h('li', {}, button));
  return [h('h3', {}, `Imported by ${counted(importers.length, 'source')}`), list];
}

/** The chain of imports from an entry to a source, and all that import it. */
export class ChainView {
  readonly element: HTMLElement = h('section', { class: 'why card', 'aria-label': 'Why is this here?' });
  #shown = '';

  /** `current` is the file and the source on the screen, if that is a step on the way. */
  show(last: number | undefined, subject = 'this', current?: Pick<ImportStep, 'file' | 'source'>): void {
    const key = JSON.stringify([last, subject, current]);
    if (key === this.#shown) return;
    this.#shown = key;
    const title = h('h2', {}, `Why is ${subject} here?`);
    if (last === undefined)
      return fill(this.element, title, h('p', { class: 'summary' }, 'Select code to see what imports it.'));

    const chain: ImportStep[] = [];
    for (let at: number | null = last; at !== null; at = DATA.steps[at]!.from) chain.push(DATA.steps[at]!);
    chain.reverse();
    const draw = (at: number): HTMLElement => {
      const [step, next] = [chain[at]!, chain[at + 1]];
      const href = linkToStep(step, next?.line ?? null, last);
      const isCurrent = step.file === current?.file && step.source === current.source;
      const attributes = { class: 'step', href, title: step.source ? `${step.source} in ${step.file}` : step.file };
      const name = h(href ? 'a' : 'span', { ...attributes, 'aria-current': isCurrent && 'step' }, nameOf(step));
      const { index, part } = partOf(step);
      const row = h('li', { class: step.source === null && 'shipped' }, name, next && viaOf(next, href));
      return tinted(row, hueOfPackage(DATA.files[index]!.parts[part]?.package ?? null));
    };
    const hadFocus = this.element.contains(document.activeElement);
    const list = listOf([...chain.keys()], draw);
    fill(this.element, title, h('p', { class: 'summary' }, summaryOf(chain)), list, importersOf(last));
    if (hadFocus) (list.querySelector<HTMLElement>('[aria-current]') ?? list.querySelector('a'))?.focus();
  }
}

function listOf(steps: number[], draw: (at: number) => HTMLElement): HTMLElement {
  const hidden = steps.slice(STEPS_AT_END, -STEPS_AT_END);
  if (hidden.length < STEPS_AT_END) return h('ol', {}, steps.map(draw));
  const button = h('button', { type: 'button', class: 'more' }, `Show ${counted(hidden.length, 'more step')}`);
  const row = h('li', {}, button);
  button.addEventListener('click', () => {
    for (const at of hidden) row.before(draw(at));
    row.previousElementSibling!.querySelector('a')?.focus();
    row.remove();
  });
  return h('ol', {}, steps.slice(0, STEPS_AT_END).map(draw), row, steps.slice(-STEPS_AT_END).map(draw));
}
