import { expect } from 'vitest';
import { probe } from './probes.js';

/** Expects at least `share` of the probes in the build's scripts to reach their own text. Returns the counts. */
export async function expectExactMaps(built, share = 1, scripts = built.scripts) {
  const sum = { total: 0, exact: 0, withoutText: 0, inTypeScript: 0, unmapped: 0 };
  const misses = [];
  for (const name of scripts) {
    const result = await probe(built.text(name), built.map(name));
    for (const key of Object.keys(sum)) sum[key] += result[key];
    misses.push(...result.misses.slice(0, 5));
  }
  expect(sum.total, 'mapped probes').toBeGreaterThan(0);
  expect(sum.exact / sum.total, `exact probes; first misses: ${JSON.stringify(misses)}`).toBeGreaterThanOrEqual(share);
  return sum;
}
