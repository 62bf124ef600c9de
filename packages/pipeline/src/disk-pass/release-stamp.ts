// The label and the date of a release. They go into the store and beside the private maps, never into the output.
import type { Release } from '@mapchain/release';
import type { WrittenFolder } from './written-folder.ts';

export type ReleaseStamp = Pick<Release, 'date' | 'labels'>;

/** The variables in which CI services name the commit that they build. */
const COMMIT_VARIABLES = [
  'GITHUB_SHA',
  'CI_COMMIT_SHA',
  'VERCEL_GIT_COMMIT_SHA',
  'CF_PAGES_COMMIT_SHA',
  'WORKERS_CI_COMMIT_SHA',
  'COMMIT_REF',
  'RENDER_GIT_COMMIT',
  'CIRCLE_SHA1',
  'BITBUCKET_COMMIT',
  'BUILD_SOURCEVERSION',
  'BUILDKITE_COMMIT',
  'CODEBUILD_RESOLVED_SOURCE_VERSION',
  'GIT_COMMIT',
];

/** Is `undefined` if git is not installed, or the project is in no repository. */
async function findCommit(root: string): Promise<string | undefined> {
  // A service may give `HEAD` for a build that was started by hand.
  const named = COMMIT_VARIABLES.map((name) => process.env[name]?.trim()).find((value) => value && value !== 'HEAD');
  if (named) return named;
  const { execFile } = await import('node:child_process');
  return new Promise((resolve) => {
    execFile(
      'git',
      ['rev-parse', '--verify', 'HEAD'],
      { cwd: root, timeout: 10_000, windowsHide: true },
      (error, stdout) => resolve(error ? undefined : stdout.trim()),
    );
  });
}

const stamps = new WeakMap<WrittenFolder, ReleaseStamp>();

/** Is the same for all records of one build and folder. Without a label from the user, it looks for the commit. */
export async function releaseStamp(folder: WrittenFolder, given: string | undefined): Promise<ReleaseStamp> {
  if (!stamps.has(folder)) {
    const label = given ?? (await findCommit(folder.root));
    stamps.set(folder, { date: new Date().toISOString(), labels: label ? [label] : [] });
  }
  return stamps.get(folder)!;
}
