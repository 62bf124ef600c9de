import mapchain from 'mapchain';
import { afterEach, expect, test, vi } from 'vitest';
import { rollup4, vite8 } from '../support/hosts.ts';
import { project } from '../support/project.ts';

const APP = {
  'index.html': '<script type="module" src="/src/main.js"></script>',
  'src/main.js': 'window.ratio = window.innerWidth / 2;',
};

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

async function stagesOf(host, debug) {
  vi.stubEnv('DEBUG', debug);
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  await host.build(project(APP), { plugins: [mapchain({ hash: true })] });
  return write.mock.calls.flatMap(([line]) => /^mapchain +\d+\.\d ms {2}\S*dist: (.*)\n$/.exec(line)?.[1] ?? []);
}

test.each([rollup4, vite8])('DEBUG=mapchain prints the time of each stage on $name, in order', async (host) => {
  const expected = [
    ...(host.isVite ? [] : ['render chunks']),
    'read bundle',
    'upstream (upstream)',
    'name (hash)',
    'write bundle',
    'check on disk (hash)',
  ];
  const stages = await stagesOf(host, 'other,mapchain');
  expect(stages.filter((stage) => expected.includes(stage))).toEqual(expected);
});

test.each(['', 'mapchains', 'mapchain,-mapchain'])('DEBUG=%s prints nothing', async (debug) => {
  expect(await stagesOf(rollup4, debug)).toEqual([]);
});
