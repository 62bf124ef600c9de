import { expect, test } from 'vitest';
import { cpuQuota, memoryQuota, MIB } from '../src/run/quota.ts';

test.each([
  ['no control groups', {}, 64],
  ['no limit', { '/proc/self/cgroup': '0::/\n', '/sys/fs/cgroup/cpu.max': 'max 100000\n' }, 64],
  ['a container', { '/proc/self/cgroup': '0::/\n', '/sys/fs/cgroup/cpu.max': '250000 100000\n' }, 3],
  ['less than a core', { '/sys/fs/cgroup/cpu.max': '20000 100000\n' }, 1],
  ['more than the machine has', { '/sys/fs/cgroup/cpu.max': '9900000 100000\n' }, 64],
  [
    'a tighter group above',
    {
      '/proc/self/cgroup': '0::/ci/job\n',
      '/sys/fs/cgroup/ci/job/cpu.max': '800000 100000\n',
      '/sys/fs/cgroup/ci/cpu.max': '200000 100000\n',
    },
    2,
  ],
  [
    'version 1',
    {
      '/proc/self/cgroup': '5:cpuset:/other\n4:cpu,cpuacct:/job\n',
      '/sys/fs/cgroup/cpu/job/cpu.cfs_quota_us': '400000\n',
      '/sys/fs/cgroup/cpu/job/cpu.cfs_period_us': '100000\n',
      '/sys/fs/cgroup/cpu/cpu.cfs_quota_us': '-1\n',
      '/sys/fs/cgroup/cpu/cpu.cfs_period_us': '100000\n',
    },
    4,
  ],
])('the CPU quota with %s', (_, files, cores) => {
  expect(cpuQuota((file) => files[file] ?? '', 64)).toBe(cores);
});

test.each([
  [512, 200, 234],
  [512, 500, 128],
  [8192, 8000, 512],
  [8192, 192, 6000],
])('with a limit of %i MiB and %i in use, the budget is %i', (limit, used, budget) => {
  expect(memoryQuota(limit * MIB, used * MIB)).toBe(budget);
});
