import path from 'node:path';
import { relativePath } from '@mapchain/core/internal';
import { sourceLabel, type Verdict } from '@mapchain/inspect/bundle';
import type { UnmappedEdit } from './unmapped-edits.ts';

const REMEDIES: Record<UnmappedEdit['hook'], string> = {
  transform: 'Have that hook return a map, or turn on the sourcemap option of the plugin.',
  renderChunk: 'Have that hook return a map, or turn on the sourcemap option of the plugin.',
  generateBundle: 'Make that edit in renderChunk and return a map, or use output.banner.',
};

function verdictOn({ plugin, hook, module }: UnmappedEdit, root: string): Verdict {
  const target = module && relativePath(root, path.resolve(root, module));
  return {
    level: 'fault',
    code: 'BROKEN_CHAIN',
    ...(target && { target }),
    plugin,
    cause: `The plugin "${plugin}" changed ${target ?? 'it'} in its ${hook} hook and gave no map for that.`,
    remedy: REMEDIES[hook],
  };
}

/**
 * Adds the responsible plugin to the verdicts on a file's map. An edit that is known to have broken the map is a fault,
 * even if few probes show it. An edit that is only suspected is named if the map proves to be wrong. A user cannot
 * change what a framework does or how a package is built, so an edit of that kind is only a warning, as long as the
 * rest of the map is usable.
 */
export function blamePlugins(
  verdicts: Verdict[],
  edits: readonly UnmappedEdit[],
  root: string,
  isFramework: boolean,
): Verdict[] {
  const explains = (blame: Verdict, { code, target }: Verdict): boolean =>
    code !== 'WRONG_SOURCE' || !blame.target || `/${target}`.endsWith(`/${sourceLabel(blame.target)}`);
  const blames = (isCertain: boolean): Verdict[] =>
    edits.filter((edit) => edit.isCertain === isCertain).map((edit) => verdictOn(edit, root));
  const [certain, suspects] = [blames(true), blames(false)];
  const unexplained = verdicts.filter((verdict) => !certain.some((blame) => explains(blame, verdict)));
  const isUsable = verdicts.every(({ code }) => code === 'WRONG_SOURCE');
  const isBeyondUser = ({ target = '' }: Verdict): boolean => isFramework || target.includes('node_modules/');
  return [
    ...certain.map((blame): Verdict => (isUsable && isBeyondUser(blame) ? { ...blame, level: 'warning' } : blame)),
    ...unexplained.map((verdict): Verdict => {
      const [first, ...others] = suspects.filter((blame) => explains(blame, verdict)).slice(-3);
      if (!first) return verdict;
      const cause = [verdict, first, ...others].map((each) => each.cause).join(' ');
      const level = isUsable && isBeyondUser(verdict) ? 'warning' : 'fault';
      return { ...verdict, level, plugin: first.plugin, cause, remedy: first.remedy };
    }),
  ];
}
