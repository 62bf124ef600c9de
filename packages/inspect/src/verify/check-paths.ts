import path from 'node:path';
import { rootedSources, toPosix } from '@mapchain/core/internal';
import type { OpenMap } from '../build/open-map.ts';
import type { BuildFile } from '../build/types.ts';
import type { Inspection, Level } from './inspection.ts';
import { fileOfSource, isFile } from './project-files.ts';

/** `/src/main.js` is a URL on the site. Only these first folders show that a path is a machine's. */
const MACHINE_FOLDERS =
  'home Users root tmp var opt srv mnt usr private Volumes builds workspace workspaces github vercel codebuild __w';

/** Runs of folders that only machines have: a drive, and those of macOS and of build services. */
const ONLY_ON_MACHINES =
  /\/(?:[a-z]:|(?:home|Users)\/runner\/work|var\/folders|var\/lib\/jenkins|opt\/build\/repo|vercel\/path0|__w)\//i;

function isAbsolute(source: string, tops: ReadonlySet<string>): boolean {
  const name = toPosix(source).replace(/^(?:\.\.\/)*\0/, '');
  if (/^(?:file:|(?:[\w+.-]+:\/\/[^/]*\/|\/)?[a-z]:\/)/i.test(name) || source.startsWith('\\\\')) return true;
  return tops.has(/^(?:[\w+.-]+:\/\/[^/]*\/)?\/([^/]+)\//.exec(name)?.[1] ?? '');
}

/**
 * A tool that takes an absolute path for a relative one joins it to a folder: `../../src/home/me/shop/src/app.css`.
 * A project may have a folder called `home` too, so the name alone is not enough.
 */
function levelOfJoined(source: string, map: BuildFile, tops: ReadonlySet<string>): Level | undefined {
  const segments = toPosix(source)
    .replace(/^[\w+.-]{2,}:\/\/[^/]*\/|\?.*/gs, '')
    .split('/');
  const start = segments.findIndex((segment) => segment !== '..' && segment !== '.');
  const packages = segments.indexOf('node_modules');
  const own = segments.slice(0, packages === -1 ? -1 : packages);
  const isTelling = ONLY_ON_MACHINES.test(`/${own.join('/')}/`);
  const places = own.flatMap((segment, index) => (tops.has(segment) ? index : []));
  if (!isTelling && places.length === 0) return undefined;

  const file = fileOfSource(source, [map], []);
  if (file) {
    // The way is true, but leads through the top of the disk, and so spells the whole path.
    const isWhole = start > 0 && toPosix(file) === `/${segments.slice(start).join('/')}`;
    return isWhole && map.isDeployed && packages === -1 ? 'warning' : undefined;
  }
  if (isTelling || places.some((at) => isFile(`/${segments.slice(at).join('/')}`))) return 'fault';

  // The build ran on another machine. A project's folder lies at least two below the top, and has `src` or packages.
  const looksLikePath = (at: number): boolean => {
    const inside = segments.slice(at + 2, -1);
    if (at > start) return inside.includes(segments[start]!) || (packages > at + 2 && segments[start] === 'src');
    return start > 0 && (inside.includes('src') || packages > at + 2);
  };
  const at = places.find(looksLikePath);
  if (at !== undefined) return packages === -1 ? 'fault' : 'warning';
  return start > 0 && /^(?:home|Users)$/.test(segments[start]!) && own.length - start > 2 ? 'warning' : undefined;
}

/** Looks for paths of the build machine in a map, which `file` holds. */
export function checkPaths(inspection: Inspection, file: BuildFile, { json }: OpenMap): void {
  const tops = new Set([...MACHINE_FOLDERS.split(' '), inspection.build.deploy.root.split(path.sep)[1]!]);
  const sources = rootedSources(json).filter((source) => source !== null);
  const report = (level: Level, paths: string[]): void =>
    inspection.report(level, {
      code: 'ABSOLUTE_PATH',
      file: file.name,
      cause: `The map shows a path of the build machine: ${paths[0]}${paths.length > 1 ? ` and ${paths.length - 1} more` : ''}.`,
      remedy: 'Use relative sources: see the options sources, sourceRoot and output.sourcemapPathTransform.',
    });

  const absolute = [...sources, json.file ?? ''].filter((source) => isAbsolute(source, tops));
  if (absolute.length > 0) return report('fault', absolute);
  const levels = sources.map((source) => levelOfJoined(source, file, tops));
  const joined = sources.filter((_, index) => levels[index]);
  if (joined.length > 0) report(levels.includes('fault') ? 'fault-in-folder' : 'warning', joined);
}
