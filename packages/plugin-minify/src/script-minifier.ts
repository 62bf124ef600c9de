import { shownName } from './diagnose/report.ts';
import type { Outcome, Settings } from './engines/types.ts';
import { blankOut, findLicences } from './licences/find.ts';
import type { Plan } from './plan.ts';
import { hasAnnotations, markPureCalls, restoreAnnotations } from './rewrite/annotations.ts';
import { type Definitions, mentions, replaceGlobals } from './rewrite/define.ts';
import { parseScript } from './rewrite/syntax.ts';
import { type Rewrite, rewrite } from './rewrite/trace-back.ts';
import type { Runner } from './run/runner.ts';
import { surround } from './surround.ts';

export interface Script {
  code: string;
  fileName: string;
  settings: Settings;
  banner: string;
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
    const { code, fileName, settings, banner } = script;
    const { engine, licences } = this.#plan;
    const edits = await this.#editsFor(script);
    // Nobody can tell a function to drop comments.
    const input = engine.package ? code : blankOut(code, findLicences(code, 'js', licences));
    const rewritten = rewrite(input, [...((await whenReady?.()) ?? []), ...edits]);
    const name = engine.package ? shownName(fileName) : fileName;
    const outcome = rewritten.traceBack(await this.#runner.run({ code: rewritten.code, fileName: name, settings }));
    if ('error' in outcome) return outcome;
    const result = settings.annotations ? { ...outcome, code: restoreAnnotations(outcome.code) } : outcome;
    return surround(result, banner, findLicences(code, 'js', licences), !licences?.extract);
  }

  /** Most scripts need none, and are not parsed. */
  async #editsFor({ code, settings }: Script): Promise<Rewrite[]> {
    const { printsAnnotations } = this.#plan.engine;
    const marks = settings.annotations && hasAnnotations(code, printsAnnotations);
    const defines = mentions(code, this.#definitions);
    const syntax = (marks || defines) && (await parseScript(code, settings.scope));
    if (!syntax) return [];
    return [
      ...(marks ? markPureCalls(code, syntax, printsAnnotations) : []),
      ...(defines ? await replaceGlobals(syntax, this.#definitions) : []),
    ];
  }
}
