import { listOf } from '@mapchain/core/internal';
import { Store, type StoreContents } from '@mapchain/release';
import { realFolder } from '../build/list-folder.ts';
import { causeOf, InspectError } from '../inspect-error.ts';

export interface OpenStore extends StoreContents {
  store: Store;
  /** The folder as the user named it. */
  dir: string;
  /** Whole sentences about records that cannot be used. */
  problems: string[];
}

export async function openStore(dir: string): Promise<OpenStore> {
  const store = new Store(realFolder(dir, 'Name the folder in "hash.keep.dir"'));
  const contents = await store.list().catch((cause: unknown) => {
    throw new InspectError('UNREADABLE', `Cannot read the store ${dir}: ${causeOf(cause)}.`, { cause });
  });
  const { damage, newer } = contents;
  const problems = [
    ...(damage ? [`The store ${dir} is damaged: ${damage}.`] : []),
    ...(newer.length > 0 ? [`A later version of mapchain wrote ${listOf(newer)} in the store ${dir}.`] : []),
  ];
  return { ...contents, store, dir, problems };
}

/** An empty store most likely means that it was not restored, and a command that went on would hide that. */
export function refuseEmpty({ dir, problems }: OpenStore, releases: readonly unknown[], mode?: string): void {
  if (releases.length > 0) return;
  const cause = `The store ${dir} has no release${mode ? ` of the mode "${mode}"` : ''}.`;
  throw new InspectError('KEEP_STORE_EMPTY', [cause, ...problems, 'Check how it is saved and restored.'].join(' '));
}
