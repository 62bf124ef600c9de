// Reads the host's own options for the sources of maps, which `sourcemaps()` must respect.
import path from 'node:path';
import type { Bundle, BundleFile, Output } from '@mapchain/pipeline';
import { statedMapPath } from '@mapchain/pipeline/host';

/** What the host's options say about the sources of maps. */
export interface SourceSettings {
  /** Whether the user's `sourcemapIgnoreList` decides which sources debuggers step over. */
  hasIgnoreList: boolean;
  /** Whether the sources' text will be taken out. */
  dropsText: boolean;
  /** Whether the user's `sourcemapPathTransform` will rename the sources. */
  renamesSources: boolean;
  /** The folder at which the relative sources of the file's map must start. */
  folderOf(file: BundleFile): string;
}

export function hostSourceSettings({ host }: Output, bundle: Bundle): SourceSettings {
  return {
    hasIgnoreList: host.given.sourcemapIgnoreList !== undefined,
    dropsText: Boolean(host.given.sourcemapExcludeSources),
    renamesSources: host.given.sourcemapPathTransform !== undefined,
    folderOf: (file) => path.dirname(statedMapPath(bundle, file, host)),
  };
}
