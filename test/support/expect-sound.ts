import { verify } from 'mapchain/inspect';
import { expect } from 'vitest';

/** Expects `mapchain verify` to find no fault in a build. Returns its result. */
export async function expectSound(built, maps = []) {
  const result = await verify({ dir: built.dir, maps });
  expect(result.faults).toEqual([]);
  return result;
}
