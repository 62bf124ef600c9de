import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writeAtomically } from '../dist/index.js';

/** A file in a new folder, whose first `count` renames fail as they do on Windows while it is open. */
function lockedFile(code, count) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'mapchain-'));
  const spy = vi.spyOn(fs.promises, 'rename');
  for (let call = 0; call < count; call++) spy.mockRejectedValueOnce(Object.assign(new Error(code), { code }));
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
    fs.rmSync(dir, { recursive: true });
  });
  return path.join(dir, 'main.js.map');
}

test.each(['EPERM', 'EACCES', 'EBUSY'])(
  'a rename that is refused for a moment with %s is tried again',
  async (code) => {
    const file = lockedFile(code, 3);
    await writeAtomically(file, 'map');
    expect(fs.readFileSync(file, 'utf8')).toBe('map');
  },
);

test.each([
  ['EPERM', 99],
  ['ENOSPC', 1],
])('a rename that goes on failing with %s is an error, and leaves nothing', async (code, count) => {
  const file = lockedFile(code, count);
  await expect(writeAtomically(file, 'map')).rejects.toThrow(code);
  expect(fs.readdirSync(path.dirname(file))).toEqual([]);
});
