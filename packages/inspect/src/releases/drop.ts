import { listOf } from '@mapchain/core/internal';
import { contentKeyOf, type StoredRelease } from '@mapchain/release';
import { InspectError } from '../inspect-error.ts';
import { nameOf } from './list.ts';
import { type OpenStore, refuseEmpty } from './open-store.ts';

/** As git takes the start of a commit's hash. */
const ABBREVIATION = /^[\da-f]{7,}$/;

function releasesCalled(open: OpenStore, releases: StoredRelease[], name: string): StoredRelease[] {
  const namesOf = ({ labels, id }: StoredRelease): string[] => [...labels, id];
  const names = new Set(releases.flatMap(namesOf));
  const fitting = names.has(name)
    ? [name]
    : [...names].filter((each) => ABBREVIATION.test(name) && each.startsWith(name));
  if (fitting.length === 1) return releases.filter((release) => namesOf(release).includes(fitting[0]!));
  const cause =
    fitting.length > 1
      ? `"${name}" is the start of ${listOf(fitting)}. Give more of it`
      : `The store ${open.dir} has no release "${name}". It has ${listOf([...new Set(releases.map(nameOf))], 10)}`;
  throw new InspectError('UNKNOWN_RELEASE', `${cause}.`);
}

/** Drops every release with this label or ID. `shared` names those of their files that other releases still have. */
export async function dropRelease(
  open: OpenStore,
  name: string,
  mode: string | undefined,
): Promise<{ dropped: StoredRelease[]; shared: string[] }> {
  const inMode = open.releases.filter((release) => mode === undefined || (release.mode ?? mode) === mode);
  refuseEmpty(open, inMode, mode);
  const named = releasesCalled(open, inMode, name);
  // A record from before modes existed may have the same files, and would bring them back.
  const keys = new Set(named.map(contentKeyOf));
  const dropped = inMode.filter((each) => named.includes(each) || (each.mode === null && keys.has(contentKeyOf(each))));
  await open.store.drop(dropped.map(({ id }) => id));
  const others = open.releases.filter((release) => !dropped.includes(release));
  const staying = new Set(others.flatMap(({ files }) => [...files.values()]));
  const shared = dropped.flatMap(({ files }) => [...files].filter(([, digest]) => staying.has(digest)));
  return { dropped: named, shared: [...new Map(shared).keys()].sort() };
}
