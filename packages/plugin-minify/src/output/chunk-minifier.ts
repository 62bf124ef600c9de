import { parseScript } from '@mapchain/core/internal';
import { makesMaps, type Output, type RenderedChunk } from '@mapchain/pipeline';
import type { Outcome } from '../engines/types.ts';
import { fail } from '../fail.ts';
import { isPlainlyNewer } from '../finish/es5.ts';
import { codeOfModules, mayBeLibrary, renamedByHost, shakableChunks } from '../host/chunks.ts';
import type { Frame } from '../licences/surround.ts';
import type { Plan } from '../plan/plan.ts';
import type { Namer } from '../rewrite/namer.ts';
import { findProperties, type PropertyUse, renameProperties } from '../rewrite/properties.ts';
import type { Rewrite } from '../rewrite/trace-back.ts';
import { Gathering } from './gathering.ts';
import type { ScriptMinifier } from './script-minifier.ts';

export interface ChunkContext {
  output: Output;
  plan: Plan;
  scripts: ScriptMinifier;
  namer: Namer;
  mangleProps: RegExp | undefined;
}

/** Whether every entry has syntax newer than ES5. Then no other chunk can ever run in a browser without ES2015. */
function entriesAreNewer(chunks: Record<string, RenderedChunk>): boolean {
  const entries = Object.values(chunks).filter(({ isEntry }) => isEntry);
  return entries.every(({ moduleIds, modules }) => moduleIds.some((id) => isPlainlyNewer(modules[id]?.code ?? '')));
}

/** Minifies the chunks of one run of an output, and holds what they need to know about each other. */
export class ChunkMinifier {
  readonly #context: ChunkContext;
  readonly #count: number;
  readonly #shakable: Set<string>;
  readonly #mayNeedEs5: boolean;
  readonly #gathering = new Gathering<PropertyUse | undefined>();
  #names: Promise<Map<string, string>> | undefined;

  constructor(context: ChunkContext, chunks: Record<string, RenderedChunk>) {
    const { output, plan } = context;
    this.#context = context;
    this.#count = Object.keys(chunks).length;
    this.#shakable = plan.annotated === 'shakable' ? shakableChunks(chunks) : new Set();
    // Every browser that loads modules has ES2015.
    const mayBeOld = !plan.settings.target && (output.format !== 'es' || mayBeLibrary(output));
    this.#mayNeedEs5 = mayBeOld && (this.#count === 1 || !entriesAreNewer(chunks));
    if (plan.ownMangling && this.#count > 1) {
      const why = `would give a property another name in each of the ${this.#count} chunks`;
      fail('UNSUPPORTED_OPTION', `Option "options.${plan.ownMangling}" ${why}. Use the plugin's "mangleProps".`);
    }
  }

  minify(code: string, chunk: RenderedChunk, frame: Frame): Promise<Outcome> {
    const { output, plan, scripts } = this.#context;
    const { fileName } = chunk;
    const script = {
      code,
      fileName,
      frame,
      settings: { ...plan.settings, sourceMap: makesMaps(output) },
      modules: plan.licences && codeOfModules(output, chunk),
      isShakable: plan.annotated === 'all' || this.#shakable.has(fileName),
      mayBeCommonJs: plan.mayBeCommonJs,
      mayNeedEs5: this.#mayNeedEs5,
      renamed: plan.keepNames ? renamedByHost(output, chunk, plan.engine.name === 'esbuild') : undefined,
    };
    return scripts.minify(script, () => this.#meet(code, chunk, true));
  }

  /** Call it for a chunk that is not minified. Its property names must still be kept in the other chunks. */
  async pass(code: string, chunk: RenderedChunk): Promise<void> {
    await this.#meet(code, chunk, false);
  }

  /**
   * Waits until all chunks have arrived, if they must agree on property names or if a slow engine should start with the
   * largest. Returns the edits that rename this chunk's properties.
   */
  async #meet(code: string, chunk: RenderedChunk, isMinified: boolean): Promise<Rewrite[]> {
    const { output, plan, namer, mangleProps } = this.#context;
    if (!mangleProps) {
      if (plan.engine.blocks) await this.#gathering.join(undefined, this.#count);
      return [];
    }
    const use = findProperties(code, parseScript(code, { sourceType: plan.settings.scope }), mangleProps);
    for (const name of chunk.exports) use.fixed.add(name);
    if (!isMinified) for (const { name } of use.places) use.fixed.add(name);
    const uses = (await this.#gathering.join(use, this.#count)) as PropertyUse[];
    return renameProperties(use, await (this.#names ??= namer.namesFor(output, uses)));
  }
}
