import fs from 'node:fs';
import path from 'node:path';
import { report } from 'mapchain/inspect';
import { describe, expect, test } from 'vitest';
import { mapchain } from '../inspect/shop.ts';
import { project } from '../support/project.ts';
import { distOf, mapped } from './store.ts';

const BUILD = mapped('a.js', 'go("far");', { '../src/a.js': 'go("far");' }, [
  [1, 0, '../src/a.js', 1, 0],
  [1, 3, '../src/a.js', 1, 3],
]);

describe('mapchain report', () => {
  test('writes report.html, the same for the same build wherever that lies', async () => {
    const cwd = project(BUILD);
    expect(mapchain(['report', 'dist'], { cwd })).toMatchObject({
      status: 0,
      stdout: 'Wrote report.html: 1 file of 10 bytes (30 gzipped), no duplicated packages, no faults.\n',
      stderr: '',
    });
    expect(fs.readFileSync(path.join(cwd, 'report.html'), 'utf8')).toBe((await report({ dir: distOf(BUILD) })).html);
  });

  test('takes -o, --maps and --json', () => {
    const cwd = project({ 'dist/a.js': BUILD['dist/a.js'], 'maps/a.js.map': BUILD['dist/a.js.map'] });
    const { stdout } = mapchain(['report', 'dist', '--maps', 'maps', '-o', 'new/r.html', '--json'], { cwd });
    expect(JSON.parse(stdout)).toEqual({
      version: 1,
      pages: [],
      routes: [],
      files: [
        {
          file: 'a.js',
          bytes: 10,
          gzip: 30,
          step: 0,
          parts: [{ kind: 'source', source: 'src/a.js', package: null, bytes: 10, gzip: 30, step: 1 }],
        },
      ],
      steps: [
        { file: 'a.js', source: null, from: null, kind: 'start', line: null, statement: null, inferred: null },
        { file: 'a.js', source: 'src/a.js', from: 0, kind: 'entry', line: null, statement: null, inferred: null },
      ],
      duplicates: [],
      verify: expect.objectContaining({ ok: true }),
    });
    expect(fs.readdirSync(path.join(cwd, 'new'))).toEqual(['r.html']);
  });

  test('gives one line for an unreadable map, and still writes the page', () => {
    const cwd = project({ ...BUILD, 'dist/a.js.map': '{"version":3,' });
    const { status, stdout, stderr } = mapchain(['report', 'dist'], { cwd });
    expect(stderr).toMatch(/^fault a\.js\.map: .+ \[INVALID_MAP\]\n$/);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^Wrote .* 1 fault\.\n$/)]);
    expect(mapchain(['report', 'dist', '--ignore', 'INVALID_MAP'], { cwd }).stderr).toBe('');
  });

  test.each([
    [['gone'], 'gone does not exist'],
    [['dist', '-o', 'package.json/r.html'], 'Cannot write package.json/r.html'],
    [['dist', '-o', 'dist/new/r.html'], 'dist/new/r.html is in the deploy folder'],
    [['dist', '-o', 'current/r.html'], 'current/r.html is in the deploy folder'],
  ])('refuses %j in one line', (args, cause) => {
    const cwd = project(BUILD);
    fs.symlinkSync(path.join(cwd, 'dist'), path.join(cwd, 'current'), 'junction');
    const { status, stderr } = mapchain(['report', ...args], { cwd });
    expect([status, stderr.trimEnd().split('\n')]).toEqual([2, [expect.stringContaining(cause)]]);
    expect(fs.readdirSync(path.join(cwd, 'dist'))).toEqual(['a.js', 'a.js.map']);
  });
});

describe('report()', () => {
  test('tells of its progress', async () => {
    const steps = [];
    await report({ dir: distOf(BUILD), onProgress: (progress) => steps.push(progress) });
    expect(steps).toEqual(['verify', 'measure'].map((step) => ({ step, file: 'a.js', done: 0, total: 1 })));
  });

  test('refuses wrong options', async () => {
    const dir = distOf(BUILD);
    await expect(report({ dir, out: 'r.html' })).rejects.toMatchObject({ code: 'UNKNOWN_OPTION' });
    await expect(report({ dir, ignore: 'x' })).rejects.toMatchObject({ code: 'INVALID_OPTION' });
    await expect(report(dir)).rejects.toThrow(/must be an object with dir/);
    await expect(report()).rejects.toMatchObject({ code: 'INVALID_OPTION' });
  });
});
