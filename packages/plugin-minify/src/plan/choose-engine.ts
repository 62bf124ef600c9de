// Which engine minifies an output, and with which options of its own: the plugin's, over those that the host was given.
import { customEngine } from '../engines/custom.ts';
import { ENGINES } from '../engines/index.ts';
import { cannot, isEs5, merge } from '../engines/settings.ts';
import { translate } from '../engines/translate.ts';
import type { Engine, Options } from '../engines/types.ts';
import type { MinifyFacts } from '../host/settings.ts';
import type { MinifyEngineName, MinifyOptions } from '../options.ts';

export interface Choice {
  engine: Engine;
  /** Absent for a function. */
  name: MinifyEngineName | undefined;
  options: Options;
  /** A notice, if the host was told to use another engine. */
  overruled: string | undefined;
}

/** The engine that the host's settings call for. */
function impliedEngine({ engine, engineOptions, steps }: MinifyFacts, target: string[] | undefined): MinifyEngineName {
  const needed = (['terser', 'esbuild'] as const).find((name) => engineOptions[name]?.isNeeded);
  const name = engine?.value ?? needed ?? 'oxc';
  if (isEs5(target)) return engine?.value === 'esbuild' ? name : 'terser';
  // Only Rolldown's own settings can be untranslatable for these engines, and with those the host would use oxc too.
  return steps.every(({ key, value }) => translate(key, value, name)) ? name : 'oxc';
}

export function chooseEngine(facts: MinifyFacts, given: MinifyOptions, target: string[] | undefined): Choice {
  const choice = given.engine ?? (given.options ? 'oxc' : impliedEngine(facts, target));
  const name = typeof choice === 'string' ? choice : undefined;
  const engine = typeof choice === 'string' ? ENGINES[choice] : customEngine(choice);

  const layers = [
    ...Object.entries(facts.defaults).map(([key, value]) => (name && translate(key, value, name)) ?? {}),
    ...facts.steps.map(
      ({ path, key, value }) =>
        (name && translate(key, value, name)) ??
        cannot(engine.name, `honour ${path}`, `Remove it, or use engine 'oxc'`),
    ),
  ];
  const isHostsChoice = !given.engine && !given.options;
  for (const [owner, { path, value, isNeeded }] of Object.entries(facts.engineOptions)) {
    if (owner === name) layers.push(value);
    // The host itself passes over the options of a minifier that it does not run.
    else if (isNeeded && !isHostsChoice) {
      cannot(engine.name, `honour ${path}, which is for ${owner}`, 'Remove it, or use that engine');
    }
  }
  layers.push((given.options ?? {}) as Options);
  // The name cache is passed as it is and not copied, because the user expects the engine to write into it.
  const nameCache = layers.findLast((layer) => layer['nameCache'])?.['nameCache'];
  const options = { ...layers.reduce(merge, {}), ...(nameCache ? { nameCache } : {}) };

  const { path, value = name } = facts.engine ?? {};
  const reason = isHostsChoice ? 'the other settings need' : 'the options of minify() choose';
  const overruled =
    value === name ? undefined : `${path} is '${value}', but ${reason} ${engine.name}, so that is used.`;
  return { engine, name, options, overruled };
}
