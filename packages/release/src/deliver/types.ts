import type { DeliverySettings } from '../delivery/table.ts';
import type { DiskCache } from '../disk-cache.ts';
import type { BuiltFolder } from '../store/kept-files.ts';

export interface KnownFile {
  /** Whether its name always means the same bytes. */
  isHashed: boolean;
  /** The SHA-256 digest of the bytes that it was named for, if those may have changed since. */
  digest?: string | undefined;
  /** For a script or a style sheet, its name with `*` in the place of its hash. */
  unhashedName?: string | undefined;
}

/** What to do with a folder. */
export interface Delivery {
  folder: BuiltFolder & { addSync(name: string, bytes: Uint8Array): void };
  base: string;
  settings: DeliverySettings;
  /** The files that the build has just written. A command has none, and goes by the table in the folder. */
  built?: ReadonlyMap<string, KnownFile>;
  cache?: DiskCache | undefined;
  /** Writes a config that must not be public. */
  writeConfig(name: string, content: string | Uint8Array): Promise<void>;
}

export interface Message {
  level: 'info' | 'warn';
  code: string;
  message: string;
}

export interface Delivered {
  /** The files of the folder that have changed. */
  written: string[];
  messages: Message[];
}
