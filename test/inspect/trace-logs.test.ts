// Logs as they are: every form of frame is found, and nothing but the frame changes.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { createTracer } from 'mapchain/inspect';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { rollup4 } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';
import { BIN, mapchain } from './shop.ts';

const PLACE = 'src/main.js:3:9';
const ROUTES = [
  'app/(shop)/[id]/page.js',
  '[...slug].js',
  '($lang).products.$id.js',
  '+page.js',
  'vendors~a,b=c.js',
  'logo@x.js',
  '@scope/ui@1.2.0/index.js',
  "it's here/größe.js",
];

let cwd;
let tracer;
/** The line and the column of the throw in each script. */
let line;
let column;

const fill = (text) =>
  text
    .replaceAll('URL', 'https://shop.example/app.js:LINE:COLUMN')
    .replaceAll('LINE', line)
    .replaceAll('COLUMN', column)
    .replaceAll('PLACE', PLACE);
const traced = async (text) => (await tracer.trace(fill(text))).text;
const run = (args, input, options) =>
  mapchain(['trace', 'dist', ...args], { cwd, input, encoding: 'buffer', ...options });

beforeAll(async () => {
  cwd = project({
    'src/main.js': `export function pay(order) {\n  if (order.card) return;\n  throw Error('no card');\n}\n`,
  });
  const { minify } = await import('mapchain');
  const built = await rollup4.build(cwd, { plugins: [minify()], output: { sourcemap: 'hidden' } });
  [line, column] = [1, built.text('main.js').indexOf('Error') + 1];
  const map = built.map('main.js');
  for (const name of ['app.js', ...ROUTES]) {
    writeFiles(built.dir, { [name]: built.text('main.js'), [`${name}.map`]: JSON.stringify(map) });
  }
  const sources = ['src/\x1b]0;title\x07\x9b2J\nmain.js'];
  writeFiles(built.dir, { 'odd.js.map': JSON.stringify({ ...map, sources }) });
  tracer = createTracer({ dir: built.dir });
});

test.each([
  ['Unexpected token u in JSON at position 0 (URL)', 'Unexpected token u in JSON at position 0 (PLACE)'],
  ['failed at startup (URL)', 'failed at startup (PLACE)'],
  ['failed at config.json (URL)', 'failed at config.json (PLACE)'],
  ['failed at step two (see URL)', 'failed at step two (see PLACE)'],
  ['failed at /checkout for u1 in /srv/app.js:LINE:COLUMN', 'failed at /checkout for u1 in PLACE'],
  [
    '{"msg":"failed at /checkout","user":"u1","stack":"e@URL"}',
    '{"msg":"failed at /checkout","user":"u1","stack":"pay@PLACE"}',
  ],
  ['7,https://shop.example/cart,/app.js:LINE:COLUMN,u1', '7,https://shop.example/cart,PLACE,u1'],
  ['page=https://shop.example/?a=1;where=URL', 'page=https://shop.example/?a=1;where=PLACE'],
  ['[ERROR]e@URL', '[ERROR]pay@PLACE'],
  ['[ERROR]/app.js:LINE:COLUMN', '[ERROR]PLACE'],
  ['look at db (URL) at once', 'look at db (PLACE) at once'],
  ['stack:URL', 'stack:PLACE'],
  ['ERROR-URL', 'ERROR-PLACE'],
  ['where=URL&user=7', 'where=PLACE&user=7'],
  ['...app.js:LINE:COLUMN', '...PLACE'],
  ['  at Anonymous function (URL)', '  at pay (PLACE)'],
  ['could not get e@URL', 'could not get pay@PLACE'],
  ['<td>e@URL</td>', '<td>pay@PLACE</td>'],
  ['错误：app.js:LINE:COLUMN。', '错误：PLACE。'],
  ['e@app.js:LINE:COLUMN', 'pay@PLACE'],
  ['a/e/<@app.js:LINE:COLUMN', 'pay@PLACE'],
  ['e @ app.js:LINE:COLUMN', 'pay @ PLACE'],
  ['it broke @ app.js:LINE:COLUMN', 'it broke @ PLACE'],
  ['**app.js:LINE:COLUMN**', '**PLACE**'],
  ['_app.js:LINE:COLUMN_, `app.js:LINE:COLUMN` or [app.js:LINE:COLUMN](URL).', '_PLACE_, `PLACE` or [PLACE](PLACE).'],
  ['/app.js in e at line LINE:COLUMN', 'src/main.js in pay at line 3:9'],
  ['File "/app.js", line LINE, col COLUMN, in e', 'File "src/main.js", line 3, col 9, in pay'],
  [
    'Message: x - Url: https://shop.example/app.js - Line: LINE - Column: COLUMN - Error: {}',
    'Message: x - Url: src/main.js - Line: 3 - Column: 9 - Error: {}',
  ],
  ['Script: /app.js\nLine: LINE\nColumn: COLUMN\n', 'Script: src/main.js\nLine: 3\nColumn: 9\n'],
  [
    'level=error filename=/app.js lineno=LINE colno=COLUMN u=1',
    'level=error filename=src/main.js lineno=3 colno=9 u=1',
  ],
  [
    "{\n  filename: '/app.js',\n  lineno: LINE,\n  colno: COLUMN\n}",
    "{\n  filename: 'src/main.js',\n  lineno: 3,\n  colno: 9\n}",
  ],
  // Node, Deno and Jest.
  [
    '    at e \x1b[90m(file:///srv/\x1b[39mapp.js:LINE:COLUMN\x1b[90m)\x1b[39m',
    '    at pay \x1b[90m(\x1b[39mPLACE\x1b[90m)\x1b[39m',
  ],
  [
    '    at \x1b[1m\x1b[3me\x1b[0m (\x1b[36mfile:///app.js\x1b[0m:\x1b[33mLINE\x1b[0m:\x1b[33mCOLUMN\x1b[0m)',
    '    at \x1b[1m\x1b[3mpay\x1b[0m (\x1b[36m\x1b[0m\x1b[33m\x1b[0m\x1b[33mPLACE\x1b[0m)',
  ],
  ['  \x1b[2mat e (\x1b[22mdist/app.js\x1b[2m:LINE:COLUMN)\x1b[22m', '  \x1b[2mat pay (\x1b[22m\x1b[2mPLACE)\x1b[22m'],
  [
    '{"log":"  at e (\\u001b[36m/app.js\\u001b[0m:LINE:COLUMN)\\n"}',
    '{"log":"  at pay (\\u001b[36m\\u001b[0mPLACE)\\n"}',
  ],
])('rewrites the frame in %j and nothing else', async (input, output) => {
  expect(await traced(input)).toBe(fill(output));
});

test.each([
  ['one line', (value) => JSON.stringify(value)],
  ['many lines', (value) => JSON.stringify(value, null, 2)],
  ['a string of JSON', (value) => `12:00:01 ${JSON.stringify({ message: JSON.stringify(value) })}`],
])('rewrites frames that are objects, in %s', async (_name, print) => {
  const record = (file, lineno, colno, name) => ({
    event: { message: 'a { brace', colno, source: file, lineno, url: 'https://shop.example/cart' },
    frames: [{ filename: file, function: name, pre_context: ['} "x'], vars: { line: 7 }, lineno, colno }],
  });
  expect(await traced(print(record('https://shop.example/app.js', line, column, 'e')))).toBe(
    print(record('src/main.js', 3, 9, 'pay')),
  );
});

test.each(ROUTES)('finds %s in each form', async (name) => {
  const url = new URL(name, 'https://cdn.example/w_1,h_2/').href;
  const forms = [
    `    at e (${url}:@)`,
    `    at /srv/my app/${name}:@`,
    `e@${url}:@`,
    `see https://cdn.example/${encodeURI(name)}:@ now`,
  ];
  const log = forms.join('\n').replaceAll(':@', ':LINE:COLUMN');
  expect(await traced(log)).toBe(fill('    at pay (PLACE)\n    at pay (PLACE)\npay@PLACE\nsee PLACE now'));
});

test.each(['e @ app.js:1', 'e\t@\tapp.js:1', '(anonymous) @ app.js?v=2:1', '/app.js in e at line 1'])(
  '%s has no column',
  async (log) => {
    expect(await tracer.trace(log)).toMatchObject({ text: log, frames: [{ reason: { code: 'NO_COLUMN' } }] });
  },
);

test.each([
  ['Error: old\n    at e (URL)\n    at Array.map (<anonymous>)\n    at f (OLD)\nError: new\n    at e (URL)\n'],
  ['{"stack":"e@URL\\nf@OLD"}\n{"stack":"e@URL"}\n'],
  ['12:00 old e@URL\nf@OLD\n12:01 new e@URL\n'],
])('a stack of an older release does not spoil the next one in %j', async (log) => {
  const { frames } = await tracer.trace(fill(log.replace('OLD', 'https://shop.example/app.js:1:9999')));
  const outcomes = frames.map(({ original, reason }) => original?.name ?? reason.code);
  expect(outcomes).toEqual(['OTHER_RELEASE', 'OTHER_RELEASE', 'pay']);
});

describe('whatever stands around a frame comes out as it went in', () => {
  const FRAMES = [
    ['at e (URL)', 'at pay (PLACE)'],
    ['at URL', 'at pay (PLACE)'],
    ['e@URL', 'pay@PLACE'],
    ['(URL)', '(PLACE)'],
    ['in /srv/app.js:LINE:COLUMN', 'in PLACE'],
    ['in app.js:LINE:COLUMN', 'in PLACE'],
  ];
  const WORDS = [
    'at',
    'at',
    'async',
    'new',
    'get',
    'position 0',
    '/checkout',
    'u1@example.com',
    'https://a.example/b',
    '12:30:45',
    'C:\\logs',
    'line',
    '"user":"u1"',
  ];
  const SIGNS = [
    ' ',
    ' ',
    ' ',
    '  ',
    '\t',
    ',',
    ';',
    '"',
    "'",
    '(',
    ')',
    '[',
    ']',
    '{',
    '}',
    '|',
    '=',
    '\n',
    '\r\n',
    '\x1b[31m',
  ];
  const logOf = (more) => {
    const noise = fc.array(fc.oneof(fc.constantFrom(...WORDS), fc.constantFrom(...SIGNS), more), { maxLength: 12 });
    // A word right in front of a bracket may be the function's name, so none stands there.
    const entry = fc.tuple(
      noise,
      fc.constantFrom(', ', '"', ' | ', '; ', ': ', '\n'),
      fc.constantFrom(...FRAMES),
      fc.constantFrom(' ', '"', ', ', '\n'),
    );
    const join = (entries, side) =>
      `log ${entries.map(([words, before, frame, after]) => words.join('') + before + fill(frame[side]) + after).join('')}`;
    return fc.array(entry, { minLength: 1, maxLength: 4 }).map((entries) => [join(entries, 0), join(entries, 1)]);
  };

  test('in any text', async () => {
    const property = fc.asyncProperty(logOf(fc.string({ unit: 'grapheme', maxLength: 4 })), async ([log, expected]) => {
      expect((await tracer.trace(log)).text).toBe(expected);
    });
    await fc.assert(property, { seed: 16, numRuns: 1500 });
  });

  test('in Windows-1252 and any other bytes, across the chunks of a stream', () => {
    const byte = fc.integer({ min: 0, max: 255 }).map((code) => String.fromCharCode(code));
    const logs = fc.sample(logOf(fc.oneof(byte, fc.constantFrom('Gr\xf6\xdfe', '\x80 5', '\xc3\xa4'))), {
      seed: 16,
      numRuns: 1500,
    });
    const [log, expected] = [0, 1].map((side) => logs.map((each) => `${each[side]}\n`).join(''));
    expect(log.length).toBeGreaterThan(2 * 2 ** 16);
    const lines = run([], Buffer.from(log, 'latin1')).stdout.toString('latin1').slice(0, expected.length).split('\n');
    expect(lines).toEqual(expected.split('\n'));
  });
});

describe('the command', () => {
  test('adds nothing to a log without frames, or to records of JSON', () => {
    const log = Buffer.from('\uFEFFno frames\r\nand no last break');
    expect(run([], log).stdout).toEqual(log);
    expect(String(run([], Buffer.from(fill('{"stack":"e@URL"}\n'))).stdout)).toBe(fill('{"stack":"pay@PLACE"}\n'));
  });

  test("keeps the control characters in a source's name from the terminal", () => {
    for (const flags of [[], ['--json']]) {
      const printed = String(run(flags, Buffer.from(fill('    at e (/odd.js:LINE:COLUMN)\n'))).stdout);
      expect(printed).toContain('title');
      expect(printed).not.toMatch(/[^\P{Cc}\n]|2J\n/u);
    }
  });

  test('prints each stack while the log goes on, also across a deploy', async () => {
    const deploy = () => fs.cpSync(path.join(cwd, 'dist'), path.join(cwd, 'live'), { recursive: true });
    deploy();
    const child = spawn(process.execPath, [BIN, 'trace', 'live'], { cwd });
    onTestFinished(() => child.kill());
    let printed = '';
    child.stdout.on('data', (chunk) => (printed += chunk));
    const log = (text) => {
      child.stdin.write(fill(text));
      return printed;
    };
    const patience = { timeout: 60_000 };
    log('Error: x\n    at e (URL)\n');
    await expect.poll(() => printed, patience).toBe(fill('Error: x\n    at pay (PLACE)\n'));

    fs.rmSync(path.join(cwd, 'live'), { recursive: true });
    await sleep(1100);
    log('the folder is gone\n');
    await expect.poll(() => printed, patience).toContain('gone');
    deploy();
    fs.renameSync(path.join(cwd, 'live/app.js.map'), path.join(cwd, 'live/next.js.map'));
    await expect.poll(() => log('e@/next.js:LINE:COLUMN\n'), patience).toContain(fill('pay@PLACE'));
    child.stdin.end();
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  test('keeps no more maps than its heap holds', () => {
    const names = Array.from({ length: 30 }, (_, index) => `release${index}.js`);
    const map = JSON.stringify({
      version: 3,
      sources: ['a.txt'],
      sourcesContent: ['x\n'.padEnd(2 ** 21, '#')],
      mappings: 'AAAA',
    });
    const dir = project(Object.fromEntries(names.map((name) => [`${name}.map`, map])));
    const input = names.map((name) => `Error\nat /${name}:1:1\n`).join('');
    const { stdout } = mapchain(['trace', dir], { input, env: { NODE_OPTIONS: '--max-old-space-size=40' } });
    expect(stdout).toContain('Error\nat a.txt:1:1\n'.repeat(names.length));
  });

  test('takes a log that is larger than its heap, also for --json', () => {
    const record = (frame) => fill(`${'a line of some length '.repeat(80)}\n    at ${frame}\n`);
    const count = 20_000;
    writeFiles(cwd, { 'large.log': record('e (URL)').repeat(count) });
    const options = { env: { NODE_OPTIONS: '--max-old-space-size=24' }, maxBuffer: 2 ** 28 };
    const expected = record('pay (PLACE)').repeat(count);
    expect(expected.length).toBeGreaterThan(32 * 2 ** 20);
    expect(String(run(['large.log'], undefined, options).stdout).startsWith(expected)).toBe(true);
    const { text, frames, codeFrame } = JSON.parse(run(['large.log', '--json'], undefined, options).stdout);
    expect([text === expected, frames.length, codeFrame.frame]).toEqual([true, count, 0]);
  });

  test('copies a line past the limit, says so, and goes on', async () => {
    const long = fill(`${'x'.repeat(5 * 2 ** 20)} e@URL`);
    const log = `first\n${long}\n${fill('e@URL')}\n`;
    const expected = `first\n${long}\n${fill('pay@PLACE')}\n`;
    const { stdout, stderr } = run([], Buffer.from(log), { maxBuffer: 2 ** 24 });
    expect(String(stdout).startsWith(expected)).toBe(true);
    expect(String(stderr)).toMatch(/^Standard input: Line 2 is longer than 4 MiB.*\[LINE_TOO_LONG\]\n$/);
    const { text, notices } = await tracer.trace(log);
    expect([text === expected, notices]).toMatchObject([true, [{ code: 'LINE_TOO_LONG' }]]);
  });

  test('refuses a map past the limit without reading it', async () => {
    const dir = project({ 'huge.js.map': '' });
    fs.truncateSync(path.join(dir, 'huge.js.map'), 3000 * 2 ** 20);
    const { frames } = await createTracer({ dir }).trace('e@/huge.js:1:1');
    expect(frames[0].reason.message).toContain('huge.js.map has 3000 MiB, and the limit is 256 MiB');
  });

  test
    .skipIf(!fs.existsSync('/dev/full'))
    .each(['trace dist', 'trace dist --json', 'verify dist', 'report dist', '--help'])(
    '"%s" says in one line that the disk is full, and exits 2',
    (command) => {
      const full = fs.openSync('/dev/full', 'w');
      onTestFinished(() => fs.closeSync(full));
      const { status, stderr } = mapchain(command.split(' '), {
        cwd,
        input: fill('e@URL\n'),
        stdio: ['pipe', full, 'pipe'],
      });
      expect(status).toBe(2);
      expect(stderr).toMatch(/^(?:fault .*\n)*mapchain: Cannot write the output: ENOSPC.*\n$/);
    },
  );

  test.skipIf(process.platform === 'win32')('notices a file that took only a part of the last write', () => {
    const script = `ulimit -f 1; exec "$0" "$1" trace dist > cut.log`;
    const { status, stderr } = spawnSync('sh', ['-c', script, process.execPath, BIN], { cwd, input: 'x'.repeat(5000) });
    expect([status, String(stderr)]).toEqual([
      2,
      expect.stringMatching(/^mapchain: Cannot write the output: EFBIG.*\n$/),
    ]);
  });
});
