import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writeAtomically } from '../src/write-file.ts';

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

test.each(['exists', 'does not exist yet'])('a symlink stays one if its target %s', async (state) => {
  const link = lockedFile('', 0);
  const target = path.join(path.dirname(link), 'shared/names.json');
  if (state === 'exists') await writeAtomically(target, 'old');
  fs.symlinkSync('shared/names.json', link);
  await writeAtomically(link, 'new');
  expect([fs.lstatSync(link).isSymbolicLink(), fs.readFileSync(target, 'utf8')]).toEqual([true, 'new']);
});

test('a file keeps its permissions', async () => {
  const file = lockedFile('', 0);
  fs.writeFileSync(file, 'old', { mode: 0o600 });
  await writeAtomically(file, 'new');
  expect(fs.statSync(file).mode & 0o777).toBe(0o600);
});
