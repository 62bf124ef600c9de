import type { ImportStep, Inference } from '../chains.ts';
import type { Importer } from '../page-data.ts';
import { DATA, FILE_INDEXES, hueOfPackage, INITIAL_FILES, placeOfStep, sourcesOf, THE_PAGE, tinted } from './data.ts';
import { appendInPortions, type Child, fill, h } from './dom.ts';
import { baseName, counted } from './format.ts';
import { linkTo } from './route.ts';

/** A longer chain shows only this many steps at each end, until it is asked for. */
const STEPS_AT_END = 12;
const IMPORTERS_AT_ONCE = 10;

/** What the panel is about. */
export interface Subject {
  name: string;
  /** Lines about it, such as its full name and its exact size. */
  facts: string[];
  /** The last step of its chain. */
  step?: number;
  /** When it loads, or why it has no chain. By default the chain tells. */
  summary?: string;
  /** By default those of `step`. */
  importers?: Importer[];
}

type Current = ReturnType<typeof placeOfStep>;

const KINDS: Record<ImportStep['kind'], string> = {
  start: '',
  tag: 'tag',
  static: 'static import',
  dynamic: 'dynamic import',
  worker: 'starts a worker',
  url: 'holds the URL',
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
  split: 'A plugin has moved this part of the source into a chunk of its own, which the shipped code loads on demand.',
  jsx: 'The compiler adds this import for JSX.',
  types: 'Its names are used only as types, but nothing else imports the next source.',
  order: 'Taken for the entry by what it imports and where its code lies.',
};

const inferredBadge = (): HTMLElement => h('span', { class: 'badge warning' }, 'inferred');

/** To the line of a step's source, or to the text in its file, that leads on. `why` keeps that chain beside the code. */
function linkToStep(step: number, place: { line?: number | null; find?: string }, why: number): string | undefined {
  const { index, part } = placeOfStep(step);
  if (!DATA.details[index]!.hasCode) return undefined;
  const within = part < 0 ? { find: place.find } : { source: sourcesOf(index)[part], line: place.line ?? undefined };
  return linkTo({ view: 'code', file: DATA.files[index]!.file, ...within, why });
}

function nameOf({ file, source }: ImportStep): Child[] {
  const name = source ?? file;
  const folder = name.slice(0, -baseName(name).length).replace(/^.*node_modules\//, '');
  return [h('bdi', {}, baseName(name)), ' ', h('small', {}, folder.replace(/\/$/, ''))];
}

function gapOf({ file }: ImportStep): string {
  return DATA.details[FILE_INDEXES.get(file)!]!.lacksText
    ? 'The map lacks the text of some sources, so their imports are unknown. Private maps (sourcemaps.dir) have all text.'
    : 'No source in the maps imports the next one. A file that shipped no code does, or the build tool adds it.';
}

/** What leads from a step to `next`. */
function viaOf(next: ImportStep, href: string | undefined): HTMLElement {
  const { kind, line, statement, inferred } = next;
  return h(
    'div',
    { class: `via ${kind}` },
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

/** The steps from the start to `last`. */
function chainTo(last: number): number[] {
  const chain: number[] = [];
  for (let at: number | null = last; at !== null; at = DATA.steps[at]!.from) chain.push(at);
  return chain.reverse();
}

/** The way to the shipped file tells this more surely than the imports of the sources. */
function loadingOf(last: number): string | false {
  const { file } = DATA.steps[last]!;
  if (INITIAL_FILES.has(file)) return `Loads with ${THE_PAGE}.`;
  const steps = [last, DATA.files[FILE_INDEXES.get(file)!]!.step ?? last].flatMap(chainTo);
  const kinds = new Set(steps.map((step) => DATA.steps[step]!.kind));
  return kinds.has('worker') ? 'Loads in a worker.' : kinds.has('dynamic') && 'Loads on demand.';
}

function summaryOf(last: number, loading: string | false = loadingOf(last)): string {
  const chain = chainTo(last).map((step) => DATA.steps[step]!);
  const inferred = chain.filter((step) => step.inferred).length;
  return [
    loading,
    chain.length === 1 && !loading && 'No page or script of the build names this file.',
    chain.some(({ kind }) => kind === 'unknown') && 'The chain has a gap.',
    inferred > 0 && `${counted(inferred, 'step is', 'steps are')} inferred.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function listOfImporters(importers: Importer[], file: string): Child[] {
  const draw = ({ step, line, kind, isInferred }: Importer): HTMLElement => {
    const [name, ...folder] = nameOf(DATA.steps[step]!);
    const href = linkToStep(step, { line, find: baseName(file) }, step);
    const link = h(href ? 'a' : 'span', { href }, name, `:${line}`);
    const isLazy = kind === 'dynamic' || kind === 'worker';
    return h('li', {}, link, folder, isLazy && h('small', {}, ` · ${kind}`), isInferred && inferredBadge());
  };
  if (importers.length === 0) return [];
  const title = importers.some(({ kind }) => kind === 'url')
    ? `Used by ${counted(importers.length, 'file')}`
    : `Imported by ${counted(importers.length, 'source')}`;
  return [
    h('h3', {}, title),
    appendInPortions(h('ul'), importers, IMPORTERS_AT_ONCE, draw, (button) => h('li', {}, button)),
  ];
}

/** `current` is the file and the source on the screen, if that is on the way. */
function listOfSteps(last: number, current: Current | undefined): HTMLElement {
  const chain = chainTo(last);
  return listOf([...chain.keys()], (at) => {
    const [before, step, next] = [-1, 0, 1].map((shift) => DATA.steps[chain[at + shift] ?? -1]);
    const href = linkToStep(
      chain[at]!,
      { line: next?.line, find: next?.source === null ? baseName(next.file) : undefined },
      last,
    );
    const { index, part } = placeOfStep(chain[at]!);
    const isCurrent = index === current?.index && part === current.part;
    const file = step!.source !== null && step!.file !== before?.file && h('small', {}, ` in ${baseName(step!.file)}`);
    const name = h(
      href ? 'a' : 'span',
      { class: 'step', href, 'aria-current': isCurrent && 'step' },
      nameOf(step!),
      file,
    );
    const row = h('li', { class: step!.source === null && 'shipped' }, name, next && viaOf(next, href));
    return tinted(row, hueOfPackage(DATA.files[index]!.parts[part]?.package ?? null));
  });
}

/** The chain of imports from an entry to a source, a package or a file, and all that import it. */
export class ChainView {
  readonly element: HTMLElement = h('section', { class: 'why card', 'aria-label': 'Why is this here?' });
  #shown = '';

  show(subject: Subject, current?: Current): void {
    const key = JSON.stringify([subject, current]);
    if (key === this.#shown) return;
    this.#shown = key;
    const { name, facts, step, summary, importers } = subject;
    const hadFocus = this.element.contains(document.activeElement);
    fill(
      this.element,
      h('h2', {}, step === undefined ? name : `Why is ${name} here?`),
      facts.map((fact) => h('p', { class: 'fact' }, fact)),
      h('p', { class: 'summary' }, step === undefined ? summary : summaryOf(step, summary)),
      step !== undefined && [
        ...listOfImporters(importers ?? DATA.importers[step]!, DATA.steps[step]!.file),
        h('h3', {}, 'Chain from the entry'),
        listOfSteps(step, current),
      ],
    );
    if (hadFocus)
      (this.element.querySelector<HTMLElement>('[aria-current]') ?? this.element.querySelector('a'))?.focus();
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
