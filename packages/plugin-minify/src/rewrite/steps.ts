// The edits that go around an engine's run, and that are cached with its result.
import { isComplete, parseScript } from '@mapchain/core/internal';
import type { Outcome, Problem, Settings } from '../engines/types.ts';
import { backToEs5 } from '../finish/es5.ts';
import { markPureCalls, restoreAnnotations } from './annotations.ts';
import { restoreNames } from './authors-names.ts';
import { replaceGlobals } from './define.ts';
import { dropConsoleCalls } from './drop-console.ts';
import { type Hints, markHints, restoreHints } from './hints.ts';
import { notParsed } from './syntax.ts';
import { lowerTaggedTemplates } from './tagged-templates.ts';
import { type Rewrite, rewrite } from './trace-back.ts';

/** The edits that need the script's syntax tree. Most scripts need none of them, and are not parsed. */
export interface TreeEdits {
  definitions: [string, string][] | false;
  droppedMethods: readonly string[] | 'all' | false;
  renamed: [string, string][] | false;
  lowersTemplates: boolean;
  marksPure: boolean;
  marksHints: boolean;
}

/** The edits to make around an engine's run. They are plain data, because they are part of the cache's key. */
export interface Steps {
  edits: TreeEdits;
  given: Rewrite[];
}

const PURPOSES: Record<keyof TreeEdits, string> = {
  definitions: 'apply "define"',
  droppedMethods: 'apply "dropConsole"',
  renamed: 'apply "keepNames"',
  lowersTemplates: 'apply "ascii" to tagged templates',
  marksPure: 'keep __PURE__ comments',
  marksHints: 'keep comments for other bundlers',
};

interface Prepared {
  rewrites: Rewrite[];
  hints?: Hints | undefined;
  warning?: Problem;
}

/** A function of its own, so that the syntax tree is not held while the engine works. */
function prepare({ edits, given }: Steps, { scope }: Settings, inlinesFunctions: boolean, code: string): Prepared {
  const purposes = Object.entries(PURPOSES).flatMap(([key, purpose]) => (edits[key as keyof TreeEdits] ? purpose : []));
  if (purposes.length === 0) return { rewrites: [...given] };
  const syntax = parseScript(code, { sourceType: scope });
  if (!isComplete(syntax)) return { rewrites: [...given], warning: notParsed(purposes.join(' or '), syntax) };
  const hints = edits.marksHints ? markHints(syntax) : undefined;
  const rewrites = [
    edits.renamed ? restoreNames(syntax, new Map(edits.renamed)) : [],
    hints?.openings ?? [],
    given,
    edits.marksPure ? markPureCalls(code, syntax, inlinesFunctions) : [],
    edits.definitions ? replaceGlobals(syntax, new Map(edits.definitions)) : [],
    edits.droppedMethods ? dropConsoleCalls(syntax, edits.droppedMethods) : [],
    edits.lowersTemplates ? lowerTaggedTemplates(code, syntax) : [],
    hints?.closings ?? [],
  ];
  return { rewrites: rewrites.flat(), hints };
}

export async function runSteps(
  steps: Steps,
  settings: Settings,
  inlinesFunctions: boolean,
  code: string,
  runEngine: (code: string) => Promise<Outcome>,
): Promise<Outcome> {
  const { rewrites, hints, warning } = prepare(steps, settings, inlinesFunctions, code);
  const rewritten = rewrite(code, rewrites);
  let made = rewritten.traceBack(await runEngine(rewritten.code));
  if ('error' in made) return made;
  if (warning) made = { ...made, warnings: [...made.warnings, warning] };
  if (steps.edits.marksPure) made = restoreAnnotations(made);
  if (hints) made = restoreHints(made, hints, settings.scope);
  return settings.staysEs5 ? backToEs5(made, settings) : made;
}
