import type { Score, TotalScore } from './types.ts';

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

export const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(2)} kB`;

/** Rounded down, so that 100% means all. */
export function share({ exact, probes }: Score): string {
  return probes === 0 ? '-' : `${(Math.floor((exact / probes) * 1000) / 10).toFixed(1)}%`;
}

export function totalOf(scores: readonly TotalScore[]): TotalScore {
  const sum = (key: keyof TotalScore): number => scores.reduce((all, score) => all + score[key], 0);
  return { probes: sum('probes'), exact: sum('exact'), notJudged: sum('notJudged') };
}

/** The score in a sentence, or `''` for a build without probes. */
export function describeScore(score: TotalScore): string {
  const { probes, notJudged } = score;
  if (probes === 0) return notJudged > 0 ? `No score: ${count(notJudged, 'probe')} could not be judged.` : '';
  const rest = notJudged > 0 ? `, and ${notJudged.toLocaleString('en')} more could not be judged` : '';
  return `${share(score)} of ${count(probes, 'probe')} reach their exact text${rest}.`;
}
