const seconds = (value) => `${(value / 1000).toFixed(2)} s`;
const percent = (value) => `${value.toFixed(1)}%`;

const COLUMNS = {
  time: ['time', seconds],
  output: ['output phase', seconds],
  pass: ['final pass', seconds],
  cpu: ['CPU', seconds],
  memory: ['peak memory', (value) => `${Math.round(value)} MiB`],
  gzip: ['gzipped', (value) => `${value.toFixed(1)} kB`],
  probes: ['probes', String],
  exact: ['exact', percent],
  withoutText: ['no text', percent],
  inTypeScript: ['in TypeScript', percent],
  frames: ['distinct frames', String],
  rightLine: ['right line', percent],
  named: ['with a name', String],
  rightName: ['right name', percent],
  lost: ['lost', String],
  restored: ['restored', String],
  invented: ['restored wrongly', String],
};

/** Prints results as a Markdown table of the figures that any of them has. */
export function printTable(results) {
  const keys = Object.keys(COLUMNS).filter((key) => results.some((result) => key in result));
  printRows([
    ['', ...keys.map((key) => COLUMNS[key][0])],
    ...results.map((result) => [
      result.label,
      ...keys.map((key) => (key in result ? COLUMNS[key][1](result[key]) : '')),
    ]),
  ]);
}

/** Prints a Markdown table. The first row is its head. */
export function printRows(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const rule = widths.map((width) => '-'.repeat(width));
  for (const row of rows.toSpliced(1, 0, rule)) {
    console.log(`| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
  }
  console.log();
}

/** Prints a figure beside its target, and whether it meets it. */
export function printTarget(what, value, { atLeast = -Infinity, atMost = Infinity }) {
  const target = atLeast === -Infinity ? `at most ${atMost}` : `at least ${atLeast}`;
  const verdict = value >= atLeast && value <= atMost ? 'met   ' : 'MISSED';
  console.log(`${verdict} ${what}: ${Number(value.toFixed(3))} (target: ${target})`);
}
