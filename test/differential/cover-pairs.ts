// A pairwise covering: a few rows, in which every two values of two factors meet at least once.
import { randomFrom } from './generate.ts';

export type Row = Record<string, unknown>;

/** How many rows are tried for each one that is kept. More tries give fewer rows. */
const TRIES = 20;

interface Demands {
  /** It also gets rows that lack some factors, and must accept those that can still be completed. */
  isAllowed: (row: Row) => boolean;
  /** Combinations of more than two values that must be covered too. */
  required: Row[];
  seed: number;
}

export function coverPairs(factors: Record<string, unknown[]>, { isAllowed, required, seed }: Demands): Row[] {
  const random = randomFrom(seed);
  const shuffled = <Item>(items: Item[]): Item[] =>
    items.reduce((list, item) => list.toSpliced(random(list.length + 1), 0, item), []);
  const choices = Object.entries(factors).flatMap(([name, values]) => values.map((value) => ({ [name]: value })));
  const pairs = choices
    .flatMap((one, index) => choices.slice(index).map((other) => ({ ...one, ...other })))
    .filter((pair) => Object.keys(pair).length === 2 && isAllowed(pair));
  let open = [...required, ...pairs].map((each) => Object.entries(each));

  const isIn = (row: Row, entries: [string, unknown][]) =>
    entries.every(([name, value]) => name in row && row[name] === value);
  const best = (rows: Row[]): Row => {
    const gains = rows.map((row) => open.filter((pair) => isIn(row, pair)).length);
    return rows[gains.indexOf(Math.max(...gains))];
  };
  const complete = (start: Row): Row =>
    shuffled(Object.keys(factors).filter((name) => !(name in start))).reduce(
      (row, name) => best(shuffled(factors[name].map((value) => ({ ...row, [name]: value }))).filter(isAllowed)),
      start,
    );

  const rows: Row[] = [];
  while (open.length > 0) {
    const row = best(Array.from({ length: TRIES }, () => complete(Object.fromEntries(open[0]))));
    rows.push(row);
    open = open.filter((pair) => !isIn(row, pair));
  }
  return rows;
}
