// What follows the host's write. The stages run in this order, whatever the order of the plugins.
import type { Log } from '../messages.ts';
import { WrittenFolder } from './written-folder.ts';

/** These run after the write and again at the end of the build. Running them twice changes nothing. */
export const REPAIRS = [
  /** Stand-ins that other plugins wrote get their final names. */
  'names',
  /** Maps that other plugins wrote follow the options. */
  'maps',
  /** Import maps, integrity values and CSP hashes are made true for the pages' last text. */
  'pages',
] as const;

/** These run once, at the end of a build that has succeeded. */
export const LAST_STAGES = [
  /** Is each hashed file still what its name says? Is a file gone that the user asked for? */
  'check',
  /** Kept files return. They come this late so that no service worker precaches them. */
  'restore',
  /** What a server needs besides the files, which takes the kept ones into account. */
  'deliver',
  /** The release is stored. */
  'record',
] as const;

export type DiskStageName = (typeof REPAIRS)[number] | (typeof LAST_STAGES)[number];

export type DiskStage = (folder: WrittenFolder, log: Log) => void | Promise<void>;

/** Runs as the process exits, when other tools are done with the folder too. */
export type ExitStage = (log: Log) => void;

/** A plugin's work on the folder of one output. It may wait long for its turn, so it should not hold the bundle. */
export interface DiskStages extends Partial<Record<DiskStageName, DiskStage>> {
  /** This one also runs as the process exits, so it is synchronous. */
  names?: (folder: WrittenFolder, log: Log) => void;
  /** Runs behind the last stage, unless a watcher builds. Returns the check of the files that tools write later. */
  beforeExit?: (folder: WrittenFolder) => Promise<ExitStage>;
  /** Absolute folders in which the plugin keeps records of its own. */
  ownFolders?: string[];
}
