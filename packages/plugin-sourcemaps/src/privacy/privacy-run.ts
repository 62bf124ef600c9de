import { type Bundle, isServerBuild, mapFolder, type Output, type PluginEdit } from '@mapchain/pipeline';
import { signOfServerCode } from '../host/apps.ts';
import { hostSourceSettings } from '../host/source-settings.ts';
import { findRemovals } from './find-removals.ts';
import { type FilterSettings, SourceFilter } from './source-filter.ts';
import { type Removal, TextPolicy } from './text-policy.ts';

export interface PrivacySettings extends FilterSettings {
  dir?: string;
}

/** Whether the options leave it to mapchain to decide which text is public. */
export function leavesTextOpen({ sourcesContent, dir }: PrivacySettings): boolean {
  return typeof sourcesContent !== 'boolean' && dir === undefined;
}

/** What one run of one output keeps out of its maps. */
export class PrivacyRun {
  readonly filter: SourceFilter;
  readonly #output: Output;
  readonly #settings: PrivacySettings;
  readonly #isOpen: boolean;
  readonly #chunkEdits: PluginEdit[] = [];

  constructor(output: Output, settings: PrivacySettings, matched: Set<string>) {
    this.filter = new SourceFilter(output, settings, matched);
    this.#output = output;
    this.#settings = settings;
    this.#isOpen = leavesTextOpen(settings) && !isServerBuild(output);
  }

  seeEdit(edit: PluginEdit): void {
    if (this.#isOpen && edit.chunk !== undefined) this.#chunkEdits.push(edit);
  }

  /**
   * Works out which text is withheld, and returns the removals that this build has made. `ofWorkers` are those of its
   * workers' builds. Call it while the maps' sources are still the modules, before `upstream()` replaces them.
   */
  decide(bundle: Bundle, ofWorkers: readonly Removal[] = []): Removal[] {
    const chunkEdits = this.#chunkEdits.splice(0);
    if (!this.#isOpen) return [];
    const isChosen = this.#settings.sourcesContent !== undefined;
    const sign = isChosen ? undefined : signOfServerCode(this.#output);
    const own: Removal[] = sign ? [{ reason: sign, reach: 'all' }] : findRemovals(this.#output, bundle, chunkEdits);
    this.filter.policy = new TextPolicy(sign ? own : [...own, ...ofWorkers], isChosen);
    return own;
  }

  /** Call it before `upstream()` runs, or an excluded file's originals would take its place under other names. */
  dropExcluded(bundle: Bundle): void {
    for (const file of bundle.files) if (file.map) this.filter.dropExcluded(file.map.data, mapFolder(bundle, file));
  }

  /** Says why text was withheld, unless the user has asked for none or there are no maps. */
  report(bundle: Bundle): void {
    const notice = hostSourceSettings(this.#output, bundle).dropsText ? undefined : this.filter.policy.notice();
    const hasMaps = bundle.files.some(({ map, name }) => map || name.endsWith('.map'));
    if (notice && hasMaps) this.#output.log.once('SOURCES_TEXT_WITHHELD', notice);
  }
}
