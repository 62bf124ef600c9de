import type { Finding, Score } from '../checks.ts';
import { DATA, FILE_INDEXES, OWN_CODE, sourcesOf } from './data.ts';
import { appendInPortions, type Child, h, tableOf } from './dom.ts';
import { baseName, counted, formatNumber, formatShare } from './format.ts';
import { linkTo, type View } from './route.ts';
import { addressOf } from './tree.ts';

const FINDINGS_AT_ONCE = 100;

const FILES_BY_MAP = new Map(DATA.verify.files.map(({ map, file }) => [map, file]));

/** To the code, at the source or the name that a finding is about. A file without code is shown among the sizes. */
function linkToFile(file: string, target?: string): string | undefined {
  const shipped = FILE_INDEXES.has(file) ? file : FILES_BY_MAP.get(file);
  const index = FILE_INDEXES.get(shipped ?? '');
  if (index === undefined) return undefined;
  if (!DATA.details[index]!.hasCode) return linkTo({ view: 'sizes', in: addressOf([shipped!]) });
  const place = target && sourcesOf(index).includes(target) ? { source: target } : { find: target && baseName(target) };
  return linkTo({ view: 'code', file: shipped, ...place });
}

function fileLink(file: string, target?: string): Child {
  const href = linkToFile(file, target);
  return href ? h('a', { href }, file) : file;
}

function cardOfFinding(level: 'fault' | 'warning', { code, file, target, cause, remedy }: Finding): HTMLElement {
  return h(
    'article',
    { class: `card finding ${level}` },
    h(
      'h3',
      {},
      h('span', { class: `badge ${level}` }, level),
      h('span', {}, fileLink(file, target)),
      h('code', { class: 'muted' }, code),
    ),
    h('p', {}, cause),
    h('p', { class: 'muted' }, remedy),
  );
}

function cardsOf(level: 'fault' | 'warning', findings: Finding[]): Child {
  const cards = h('div', { class: 'cards' });
  return (
    findings.length > 0 && appendInPortions(cards, findings, FINDINGS_AT_ONCE, (each) => cardOfFinding(level, each))
  );
}

function cardOfScores(title: string, scores: [name: Child, score: Score][]): Child {
  const rows = scores
    .toSorted((a, b) => b[1].probes - a[1].probes)
    .map(([name, { probes, exact }]) => {
      const gauge = h('span', { class: 'gauge' });
      gauge.style.setProperty('--share', `${(exact / probes) * 100}%`);
      return [
        name,
        formatNumber(probes),
        [probes > 0 && gauge, h('span', { class: 'share' }, formatShare(exact, probes))],
      ];
    });
  return rows.length > 0 && h('div', { class: 'card' }, tableOf([title, 'Probes', 'Exact'], [1, 2], rows));
}

export function checksView(): View {
  const { faults, warnings, score: total, files, packages, checked } = DATA.verify;
  const counts = [
    counted(checked.files, 'file'),
    counted(checked.maps, 'map'),
    counted(checked.references, 'reference'),
    counted(checked.names, 'hashed name'),
    counted(checked.integrity, 'integrity value'),
    counted(checked.debugIds, 'debug ID'),
  ];
  const verdict = faults.length > 0 ? counted(faults.length, 'fault') : 'No faults';
  const rest = total.notJudged > 0 ? `, and ${formatNumber(total.notJudged)} more could not be judged` : '';
  const probes =
    total.probes > 0
      ? `${formatShare(total.exact, total.probes)} of ${counted(total.probes, 'probe')} reach their exact text${rest}`
      : `No score: ${counted(total.notJudged, 'probe')} could not be judged`;
  const element = h(
    'section',
    { class: 'sheet' },
    h(
      'header',
      {},
      h('h2', {}, warnings.length > 0 ? `${verdict}, ${counted(warnings.length, 'warning')}` : verdict),
      h('p', { class: 'muted' }, `Checked ${counts.join(', ')}.`),
    ),
    cardsOf('fault', faults),
    cardsOf('warning', warnings),
    total.probes + total.notJudged > 0 && [
      h(
        'header',
        {},
        h('h2', {}, probes),
        h(
          'p',
          { class: 'muted' },
          'A probe is a string, a property name or a class selector, followed through the map. A few miss for good reasons, such as inlined constants.',
        ),
      ),
      h(
        'div',
        { class: 'columns' },
        cardOfScores(
          'File',
          files.map((score) => [fileLink(score.file), score]),
        ),
        cardOfScores(
          'Package',
          packages.map((score) => [score.package ?? OWN_CODE, score]),
        ),
      ),
    ],
  );
  return { element };
}
