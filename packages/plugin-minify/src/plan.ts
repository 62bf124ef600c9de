// Settles, for one output, what the user's options and the host's leave open.
import { mayBeLibrary, type MinifyFacts, minifyFacts, type Output } from '@mapchain/pipeline';
import { customEngine } from './engines/custom.ts';
import { ENGINES } from './engines/index.ts';
import { cannot, isEs5, merge, valueAt } from './engines/settings.ts';
import type { Engine, Options, Settings } from './engines/types.ts';
import { fail } from './fail.ts';
import { type Licences, resolveLicences } from './licences/options.ts';
import type { MinifyOptions } from './options.ts';

export interface Plan {
  engine: Engine;
  /** For the output's chunks. Whether a file needs a map is settled when it comes. */
  settings: Settings;
  /** Absent when the plugin keeps no comments. */
  licences: Licences | undefined;
  quotes: MinifyFacts['quotes'];
  /** The path of an option with which the engine would shorten properties in each file on its own. */
  ownMangling: string | undefined;
  /** Whether the host's own oxc can do all that the options ask of chunks. */
  isForHost: boolean;
}

/** `undefined` if the output is not to be minified. */
export function planOutput(output: Output, options: MinifyOptions): Plan | undefined {
  const facts = minifyFacts(output);
  if (!facts.isWanted) return undefined;
  const target = options.target ? [options.target].flat().flatMap((each) => each.split(',')) : facts.target;
  const prefersTerser = !options.options && (isEs5(target) || facts.engineOptions.terser);
  const choice = options.engine ?? (prefersTerser ? 'terser' : 'oxc');
  const engine = typeof choice === 'function' ? customEngine(choice) : ENGINES[choice];

  let own = (options.options ?? {}) as Options;
  for (const [name, { path, values }] of Object.entries(facts.engineOptions)) {
    if (name !== choice) cannot(engine.name, `honour ${path}, which is for ${name}`, `Remove it, or use that engine`);
    own = { ...merge(values, own), ...(own['nameCache'] ? { nameCache: own['nameCache'] } : {}) };
  }

  const settings: Settings = {
    scope: output.format === 'es' ? 'module' : output.format === 'cjs' ? 'commonjs' : 'script',
    target,
    keepNames: options.keepNames ?? (typeof choice === 'string' && facts.keepNames),
    dropConsole: options.dropConsole ?? false,
    sourceMap: false,
    options: own,
  };
  engine.check?.(settings);

  const { paths } = engine;
  const mapPath = paths.sourceMap.find((path) => valueAt(own, path) !== undefined);
  if (mapPath) {
    const remedy = "Maps follow the host's setting, or sourcemaps().";
    fail('UNSUPPORTED_OPTION', `Option "options.${mapPath}" cannot be set. ${remedy}`);
  }
  const commentsPath = paths.comments.find((path) => valueAt(own, path) !== undefined);
  if (commentsPath && options.comments && options.comments !== 'none' && !keepsNone(valueAt(own, commentsPath))) {
    fail('UNSUPPORTED_OPTION', `Options "comments" and "options.${commentsPath}" both keep comments. Remove one.`);
  }
  const ownMangling = paths.mangleProps.find((path) => valueAt(own, path));
  if (ownMangling && options.mangleProps) {
    fail(
      'UNSUPPORTED_OPTION',
      `Options "mangleProps" and "options.${ownMangling}" both rename properties. Remove one.`,
    );
  }

  // Whoever tells the engine what to do with comments has said all.
  const { include, exclude, define, banner, mangleProps, comments = commentsPath ? 'none' : 'keep' } = options;
  const condition = typeof comments === 'object' && comments.condition;
  const needsOurs = [include, exclude, define, banner, mangleProps, condition, ownMangling, commentsPath].some(Boolean);
  return {
    engine,
    settings,
    licences: comments === 'none' ? undefined : resolveLicences(comments),
    quotes: facts.quotes,
    ownMangling: own['nameCache'] && engine.blocks ? undefined : ownMangling,
    // It inlines the calls that a library has marked as pure, and the marks are lost.
    isForHost: choice === 'oxc' && facts.hasOxc && !mayBeLibrary(output) && !needsOurs && !('module' in own),
  };
}

function keepsNone(value: unknown): boolean {
  return value === false || value === 'none';
}
