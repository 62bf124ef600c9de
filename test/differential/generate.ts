// Makes programs from grammar.txt. The same seed always gives the same programs.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';

export const SEED = Number(process.env.DIFFERENTIAL_SEED ?? 1);

interface Rule {
  kind: string;
  text: string;
  year: number;
  /** The engines, hosts and formats that fail on this rule without mapchain. */
  brokenIn: string[];
}

interface Limits {
  /** The newest syntax that the programs may have. */
  year?: number;
  /** The engine, the host's package and the format that the programs are meant for. */
  tools?: string[];
  seed?: number;
}

const HOLE = /«(\w+)»/g;

function readGrammar(): Rule[] {
  const rules: Rule[] = [];
  let kind = '';
  for (const line of fs.readFileSync(path.join(import.meta.dirname, 'grammar.txt'), 'utf8').split('\n')) {
    if (/^\[\w+\]$/.test(line)) kind = line.slice(1, -1);
    else if (line && !line.startsWith('#')) {
      const [text, notes = ''] = line.split(' § ');
      const year = Number(/\d{4}/.exec(notes)?.[0] ?? 5);
      rules.push({ kind, text, year, brokenIn: notes.match(/(?<=-)\w+/g) ?? [] });
    }
  }
  return rules;
}

const RULES = readGrammar();

/** A function that gives a seeded whole number below `limit`. */
export function randomFrom(seed: number): (limit: number) => number {
  const [numbers] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns: 1 });
  return (limit) => numbers.next().value % limit;
}

/** Gives `count` ES modules that export `run`, and the rules that none of them has used. */
export function generate(count: number, { year = Infinity, tools = [], seed = SEED }: Limits = {}) {
  const random = randomFrom(seed);
  const allowed = RULES.filter((rule) => rule.year <= year && !rule.brokenIn.some((tool) => tools.includes(tool)));
  const uses = new Map(allowed.map((rule) => [rule, 0]));

  // Only the rules that were used least are drawn from, so that a few dozen programs use them all, whatever the seed.
  // That also ends the recursion, since most rules have no hole of their own kind.
  function expand(kind: string): string {
    const fitting = allowed.filter((rule) => rule.kind === kind);
    const fewest = Math.min(...fitting.map((rule) => uses.get(rule)));
    const choices = fitting.filter((rule) => uses.get(rule) === fewest);
    const rule = choices[random(choices.length)];
    uses.set(rule, fewest + 1);
    return rule.text.replace(HOLE, (_, inner) => expand(inner));
  }

  const programs = Array.from({ length: count }, () =>
    expand('program')
      .replaceAll('⏎', '\n')
      .replace(/‹(\w+)›/g, (_, digits) => String.fromCodePoint(Number.parseInt(digits, 16))),
  );
  return { programs, unused: allowed.filter((rule) => uses.get(rule) === 0).map(({ text }) => text) };
}
