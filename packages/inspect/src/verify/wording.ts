import type { Score } from './types.ts';

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

/** Rounded down, so that 100% means all. */
export function share({ exact, probes }: Score): string {
  return probes === 0 ? '-' : `${(Math.floor((exact / probes) * 1000) / 10).toFixed(1)}%`;
}

export function totalOf(scores: readonly Score[]): Score {
  const sum = (key: keyof Score): number => scores.reduce((all, score) => all + score[key], 0);
  return { probes: sum('probes'), exact: sum('exact') };
}
