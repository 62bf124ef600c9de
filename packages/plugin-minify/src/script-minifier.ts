import { valueAt } from './engines/settings.ts';
import type { Outcome, Settings } from './engines/types.ts';
import { editResult } from './finish/edit-result.ts';
import { backToEs5, isEs5Code } from './finish/es5.ts';
import { escapeEdits } from './finish/escapes.ts';
import { keepExportNames } from './finish/export-names.ts';
import { quoteEdits } from './finish/quotes.ts';
import { blankOut, findLicences } from './licences/find.ts';
import { USUAL_LICENCES } from './licences/options.ts';
import type { Plan } from './plan.ts';
import { hasAnnotations, markPureCalls, restoreAnnotations } from './rewrite/annotations.ts';
import { restoreNames } from './rewrite/authors-names.ts';
import { type Definitions, mentions, replaceGlobals } from './rewrite/define.ts';
import { dropConsoleCalls } from './rewrite/drop-console.ts';
import { hasHints, markHints } from './rewrite/hints.ts';
import { loadParser } from './rewrite/syntax.ts';
import { lowerTaggedTemplates, mayHaveWideTemplates } from './rewrite/tagged-templates.ts';
import { type Rewrite, rewrite } from './rewrite/trace-back.ts';
import type { Runner } from './run/runner.ts';
import { type Frame, surround } from './surround.ts';

export interface Script {
  code: string;
  fileName: string;
  settings: Settings;
  frame: Frame;
  /** The code that it was bundled from, whose licence comments it must carry. */
  modules?: string[];
  /** Whether another bundler may tree-shake it. */
  isShakable?: boolean;
  /** Whether Node may load it as CommonJS. */
  mayBeCommonJs: boolean;
  /** Whether it may run where ES2015 does not. */
  mayNeedEs5: boolean;
  /** The variables that the host has renamed, with the names that their functions are to keep. */
  renamed?: ReadonlyMap<string, string>;
}

/** The work around the engine that a script needs. It is data, and part of the cache's key. */
interface Steps {
  /** These need the script's syntax tree. Most scripts need none of them, and are not parsed. */
  edits: {
    marksPure: boolean;
    marksHints: boolean;
    lowersTemplates: boolean;
    definitions: [string, string][] | false;
    droppedMethods: Plan['droppedMethods'] | false;
    renamed: [string, string][] | false;
  };
  given: Rewrite[];
  keepsExports: boolean;
}

async function runSteps(
  { edits, given, keepsExports }: Steps,
  { scope, staysEs5 }: Settings,
  inlinesFunctions: boolean,
  code: string,
  runEngine: (code: string) => Promise<Outcome>,
): Promise<Outcome> {
  const parse = Object.values(edits).some(Boolean) ? await loadParser() : undefined;
  // In a function of its own, so that the syntax tree is not held while the engine works.
  const prepare = (): { all: Rewrite[]; restoreHints?: ReturnType<typeof markHints>['restore'] } => {
    const syntax = parse?.(code, scope);
    if (!syntax) return { all: [...given] };
    const hints = edits.marksHints ? markHints(syntax) : undefined;
    const all = [
      edits.renamed ? restoreNames(syntax, new Map(edits.renamed)) : [],
      hints?.openings ?? [],
      given,
      edits.marksPure ? markPureCalls(code, syntax, inlinesFunctions) : [],
      edits.definitions ? replaceGlobals(syntax, new Map(edits.definitions)) : [],
      edits.droppedMethods ? dropConsoleCalls(syntax, edits.droppedMethods) : [],
      edits.lowersTemplates ? lowerTaggedTemplates(code, syntax) : [],
      hints?.closings ?? [],
    ];
    return { all: all.flat(), restoreHints: hints?.restore };
  };
  const { all, restoreHints } = prepare();
  const rewritten = rewrite(code, all);
  let made = rewritten.traceBack(await runEngine(rewritten.code));
  if ('error' in made) return made;
  if (edits.marksPure) made = restoreAnnotations(made);
  if (restoreHints) made = restoreHints(made);
  if (staysEs5) made = await backToEs5(made, scope);
  return keepsExports ? keepExportNames(made, code) : made;
}

/** Takes a script all the way: edits before the engine, the engine, and corrections and comments after it. */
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
    const { code, fileName, frame, modules = [] } = script;
    const { engine, licences, keepsLeading, quotes, ascii } = this.#plan;
    const settings = { ...script.settings, staysEs5: await this.#staysEs5(script) };
    const steps = {
      edits: this.#editsFor(script),
      given: (await whenReady?.()) ?? [],
      keepsExports: script.mayBeCommonJs,
    };

    // Nobody can tell a function to drop comments.
    const input = engine.package ? code : blankOut(code, findLicences(code, 'js', licences ?? USUAL_LICENCES));
    const outcome = await this.#runner.run({ code: input, fileName, settings }, steps, (text, runEngine) =>
      runSteps(steps, settings, engine.inlinesFunctions, text, runEngine),
    );
    if ('error' in outcome) return outcome;

    const inModules = modules.flatMap((module) => findLicences(module, 'js', licences));
    const all = [...findLicences(code, 'js', licences), ...inModules.map((each) => ({ ...each, isLeading: false }))];
    const inPlace = findLicences(outcome.code, 'js', licences);
    const quoted = editResult(outcome, quoteEdits(outcome.code, quotes, code));
    const framed = surround(quoted, frame, all, { inPlace, onTop: keepsLeading && !licences?.extract });
    // Comments that are yet to be extracted stay readable.
    return editResult(
      framed,
      escapeEdits(framed.code, { ascii, inComments: ascii && !licences?.extract, input: code }),
    );
  }

  #editsFor({ code, isShakable, renamed }: Script): Steps['edits'] {
    const { engine, keepsHints, droppedMethods, ascii } = this.#plan;
    return {
      marksPure: Boolean(isShakable && engine.package && hasAnnotations(code)),
      marksHints: keepsHints && hasHints(code),
      lowersTemplates: ascii === true && mayHaveWideTemplates(code),
      definitions: mentions(code, this.#definitions) && [...this.#definitions],
      droppedMethods: droppedMethods.length > 0 && code.includes('console') && droppedMethods,
      renamed: renamed !== undefined && renamed.size > 0 && [...renamed],
    };
  }

  async #staysEs5({ code, settings: { target, options, scope }, mayNeedEs5 }: Script): Promise<boolean> {
    const hasTarget = [target, options['target'], options['ecma'], valueAt(options, 'compress.target')].some(Boolean);
    return mayNeedEs5 && !hasTarget && Boolean(this.#plan.engine.package) && isEs5Code(code, scope);
  }
}
