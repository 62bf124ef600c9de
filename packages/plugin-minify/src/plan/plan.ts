// Makes the plan for one output: every decision that follows from the user's options and the host's settings.
import type { Output } from '@mapchain/pipeline';
import { merge, valueAt } from '../engines/settings.ts';
import { translate } from '../engines/translate.ts';
import type { Engine, Settings } from '../engines/types.ts';
import { fail } from '../fail.ts';
import { predatesEs2015 } from '../finish/es5.ts';
import { mayBeLibrary, shipsAsItIs } from '../host/chunks.ts';
import type { MinifyFacts } from '../host/settings.ts';
import { type Licences, resolveLicences } from '../licences/options.ts';
import type { MinifyOptions } from '../options.ts';
import { chooseEngine } from './choose-engine.ts';

export interface Plan {
  engine: Engine;
  /** For the output's chunks. Whether a file needs a map is settled when it comes. */
  settings: Settings;
  /** Whether the host, too, is to keep the names of functions and classes. */
  keepNames: boolean;
  /** The `console` methods whose calls are removed before the engine runs. */
  droppedMethods: readonly string[] | 'all';
  /** Without a setting, a character stays escaped if it was. */
  ascii: boolean | undefined;
  /** Absent when the plugin keeps no comments. */
  licences: Licences | undefined;
  /** Whether the licence comments that lead a file stay there. */
  keepsLeading: boolean;
  /** Which chunks keep their `__PURE__` comments. */
  annotated: 'all' | 'shakable' | 'none';
  /** Whether comments such as `webpackIgnore: true` stay. */
  keepsHints: boolean;
  /** Whether Node may load the files as CommonJS. */
  mayBeCommonJs: boolean;
  /** Whether placeholders get the host's quotes back. */
  keepsQuotes: boolean;
  /** The path of an option with which the engine would shorten properties in each file on its own. */
  ownMangling: string | undefined;
  /** Whether the host's own oxc can do all that the options ask of chunks. */
  isForHost: boolean;
  /** A notice, if the host was told to use another engine. */
  overruled: string | undefined;
}

function keepsNone(value: unknown): boolean {
  return value === false || value === 'none';
}

export function planOutput(output: Output, facts: MinifyFacts, options: MinifyOptions): Plan {
  const target = options.target ? [options.target].flat().flatMap((each) => each.split(',')) : facts.target;
  const { engine, name, options: own, overruled } = chooseEngine(facts, options, target);
  const scope = output.format === 'es' ? 'module' : output.format === 'cjs' ? 'commonjs' : 'script';
  const keepNames = options.keepNames ?? (name !== undefined && facts.keepNames);
  const { dropConsole = facts.dropConsole, ascii = facts.ascii || undefined } = options;
  // An engine drops `console` calls only while it compresses, so without compression we drop them before it runs. If
  // the plugin's own options contradict each other in this, `check` reports it.
  const isSpared = own['compress'] === false && !(options.dropConsole && options.options);
  const dropsAllEarly = dropConsole === true && (isSpared || (!name && !options.dropConsole));
  const droppedMethods = dropsAllEarly ? 'all' : typeof dropConsole === 'boolean' ? [] : dropConsole;

  const settings: Settings = {
    scope,
    target,
    keepNames: keepNames && !(name === 'esbuild' && facts.recordsNames),
    dropConsole: dropConsole === true && !dropsAllEarly,
    ignoresAnnotations: facts.ignoresAnnotations,
    sourceMap: false,
    options: own,
  };
  engine.check?.(settings);

  const { paths } = engine;
  const mapPath = paths.sourceMap.find((path) => valueAt(own, path) !== undefined);
  if (mapPath) {
    const remedy = "Set up source maps with sourcemaps() or in the bundler's config.";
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

  // If the user has said what to do with comments, in our options or the engine's, the host's setting is ignored.
  const hosts = options.comments || commentsPath ? undefined : facts.licences;
  const comments =
    options.comments ?? (commentsPath ? 'none' : hosts === 'none' || hosts === 'extract' ? hosts : 'keep');
  if (hosts === 'inline' && name) settings.options = merge(own, translate('codegen.legalComments', hosts, name)!);

  const annotated = facts.annotations
    ? 'all'
    : facts.annotations !== false && mayBeLibrary(output)
      ? 'shakable'
      : 'none';
  const keepsHints = facts.annotations ?? !shipsAsItIs(output);
  const mayBeCommonJs = output.format === 'cjs' || output.format === 'umd';
  const { include, exclude, define, banner, mangleProps } = options;
  const condition = typeof comments === 'object' && comments.condition;
  const edits = [define, banner, mangleProps, ascii, droppedMethods.length, keepsHints, mayBeCommonJs];
  edits.push(target && predatesEs2015(target));
  const needsOurs = [...edits, include, exclude, condition, ownMangling, commentsPath, 'module' in own].some(Boolean);
  return {
    engine,
    settings,
    keepNames,
    droppedMethods,
    ascii,
    licences: comments === 'none' ? undefined : resolveLicences(comments),
    keepsLeading: hosts !== 'eof',
    annotated,
    keepsHints,
    mayBeCommonJs,
    keepsQuotes: facts.keepsQuotes,
    ownMangling: own['nameCache'] && engine.blocks ? undefined : ownMangling,
    isForHost: name === 'oxc' && facts.hasOxc && !needsOurs,
    overruled,
  };
}
