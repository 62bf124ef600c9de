import type { Outcome, Settings } from './engines/types.ts';
import { restoreQuotes } from './finish/quotes.ts';
import { blankOut, findLicences } from './licences/find.ts';
import { USUAL_LICENCES } from './licences/options.ts';
import type { Plan } from './plan.ts';
import { hasAnnotations, markPureCalls, restoreAnnotations } from './rewrite/annotations.ts';
import { type Definitions, mentions, replaceGlobals } from './rewrite/define.ts';
import { loadParser } from './rewrite/syntax.ts';
import { type Rewrite, rewrite } from './rewrite/trace-back.ts';
import type { Runner } from './run/runner.ts';
import { surround } from './surround.ts';

export interface Script {
  code: string;
  fileName: string;
  settings: Settings;
  banner: string;
  /** The code that it was bundled from, whose licence comments it must carry. */
  modules?: string[];
  /** Whether another bundler may tree-shake it. */
  isShakable?: boolean;
}

/** Takes a script all the way: edits before the engine, the engine, and comments after it. */
export class ScriptMinifier {
  readonly #plan: Plan;
  readonly #runner: Runner;
  readonly #definitions: Definitions;

  constructor(plan: Plan, runner: Runner, definitions: Definitions) {
    this.#plan = plan;
    this.#runner = runner;
    this.#definitions = definitions;
  }

  /** `whenReady` is called before the engine starts, and gives further edits. */
  async minify(script: Script, whenReady?: () => Promise<Rewrite[]>): Promise<Outcome> {
    const { code, fileName, settings, banner, isShakable, modules = [] } = script;
    const { engine, licences } = this.#plan;
    const definitions = mentions(code, this.#definitions) ? this.#definitions : undefined;
    const marks = Boolean(isShakable && engine.package && hasAnnotations(code));
    // Most scripts need no edits, and are not parsed.
    const parse = marks || definitions ? await loadParser() : undefined;
    const given = (await whenReady?.()) ?? [];

    // Nobody can tell a function to drop comments.
    const input = engine.package ? code : blankOut(code, findLicences(code, 'js', licences ?? USUAL_LICENCES));
    const facts = { marks, definitions: [...(definitions ?? [])], given };
    const outcome = await this.#runner.run({ code: input, fileName, settings }, facts, async (text, runEngine) => {
      const edits = (): Rewrite[] => {
        const syntax = parse?.(text, settings.scope);
        return [
          ...given,
          ...(syntax && marks ? markPureCalls(text, syntax, engine.inlinesFunctions) : []),
          ...(syntax && definitions ? replaceGlobals(syntax, definitions) : []),
        ];
      };
      const rewritten = rewrite(text, edits());
      const made = rewritten.traceBack(await runEngine(rewritten.code));
      return marks && !('error' in made) ? restoreAnnotations(made) : made;
    });
    if ('error' in outcome) return outcome;
    const found = findLicences(code, 'js', licences);
    const inModules = modules.flatMap((module) => findLicences(module, 'js', licences));
    const all = [...found, ...inModules.map((licence) => ({ ...licence, isLeading: false }))];
    const quoted = { ...outcome, code: restoreQuotes(outcome.code, code, this.#plan.quotes) };
    return surround(quoted, banner, all, !licences?.extract);
  }
}
