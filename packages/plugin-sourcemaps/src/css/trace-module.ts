// Follows a CSS module back through its steps: later plugins, the host's compiler, and whatever made its input.
import path from 'node:path';
import { type DecodedMappings, hasScheme, MapDraft, parseMap, rootedSources, toPosix } from '@mapchain/core/internal';
import type { StyleModule, StyleStep } from '@mapchain/pipeline';
import { authoredRules } from './authored-rules.ts';
import { correctColumns } from './correct-columns.ts';
import { creditAuthors } from './credit-authors.ts';
import { inheritOrigins } from './inherit-origins.ts';
import { locateBlocks } from './locate-blocks.ts';
import { firstAbove } from './first-above.ts';
import { outline } from './outline.ts';
import { SelectorPlacer } from './place-selectors.ts';
import { readText, withoutBom } from './read-text.ts';
import { behind, placesOf, traceByBlocks } from './traces.ts';
import type { Block, SourceFile, Trace } from './types.ts';

const STYLE_FILE = /\.(?:css|less|s[ac]ss|styl(?:us)?|p(?:ost)?css|sss)$/i;

const TAILWIND_BANNER = '/*! tailwindcss v4';

/**
 * Whether Tailwind ran inside the host's CSS compiler, as a PostCSS plugin. It then prints the whole sheet anew, and
 * the compiler's map is wrong.
 */
function ranTailwind({ id, input, compiled, imports }: StyleModule): boolean {
  if (!compiled.code.includes(TAILWIND_BANNER) || input.code.includes(TAILWIND_BANNER)) return false;
  // Tailwind's banner may instead come from an import, such as the built CSS of a package.
  const hasBanner = (file: string): boolean =>
    STYLE_FILE.test(file) && Boolean(readText(file)?.includes(TAILWIND_BANNER));
  return /\.css(?:$|\?)/.test(id) || !imports.some(hasBanner);
}

/**
 * Whether the compiler's result is the file's own text, so that each position is its own origin. A file that links to a
 * map does not count, since its selectors are placed for the sake of that map.
 */
function isAsWritten({ input, compiled }: StyleModule): boolean {
  return Boolean(input.isFileText) && compiled.code === input.code && !input.code.includes('sourceMappingURL=');
}

/** Serves one output, so that each source is read once and each module traced once. */
export class ModuleTracer {
  readonly #sources = new Map<string, SourceFile[]>();
  readonly #placer: SelectorPlacer;
  readonly #traced = new Map<StyleModule, Promise<Block[]>>();

  /** `followsMaps` says that the originals' own maps will be followed next. */
  constructor(followsMaps: boolean) {
    this.#placer = new SelectorPlacer(followsMaps);
  }

  /** The blocks of the module as it was bundled, with their origins. */
  blocksOf(module: StyleModule): Promise<Block[]> {
    const blocks = this.#traced.get(module) ?? this.#trace(module);
    this.#traced.set(module, blocks);
    return blocks;
  }

  async #trace(module: StyleModule): Promise<Block[]> {
    const { file, compiled, code } = module;
    const blocks = isAsWritten(module)
      ? outline(withoutBom(compiled.code), this.#identity(file, compiled.code))
      : await this.#traceCompiled(module);
    if (code === compiled.code) return blocks;
    const bundled = outline(withoutBom(code));
    inheritOrigins(bundled, blocks);
    return bundled;
  }

  async #traceCompiled(module: StyleModule): Promise<Block[]> {
    const blocks = outline(withoutBom(module.compiled.code));
    const { file, input } = module;
    const byRules = await this.#matchInput(module, blocks);
    // Selectors are first located in the text that the compiler got. Only then are they traced to the files behind that
    // text.
    const source: SourceFile = { id: file, text: withoutBom(input.code) };
    const toSource: Trace = byRules ? (line, column) => ({ source, line, column }) : this.#traceOfInput(module, input);
    if (ranTailwind(module)) {
      const authored = await this.#authored(module, input.code, toSource);
      // The classes of a CSS module have been renamed by now, so they need the looser matching of `inheritOrigins`.
      (/\.module\.\w+(?:$|\?)/.test(module.id) ? inheritOrigins : creditAuthors)(blocks, authored);
    } else this.#followCompiler(module, blocks, toSource);
    for (const place of byRules ? placesOf(blocks) : []) {
      if (place.origin?.source === source) place.origin = byRules!(place.origin.line, place.origin.column);
    }
    return blocks;
  }

  #traceOfInput({ id, file }: StyleModule, step: StyleStep): Trace {
    return this.#follow(step) ?? this.#identity(step.map ? id : file, step.code);
  }

  #authored({ file, resolveImport }: StyleModule, text: string, trace: Trace): Promise<Block[]> {
    const importer = { resolve: resolveImport, traceOf: this.#identity.bind(this) };
    return authoredRules({ file, text: withoutBom(text), trace }, importer);
  }

  /** Traces the compiler's input by matching rules, if a plugin made that input and gave no usable map for it. */
  async #matchInput(module: StyleModule, compiledBlocks: Block[]): Promise<Trace | undefined> {
    const { file, input } = module;
    let written = module.beforeTailwind;
    if (!written) {
      // UnoCSS's directives transformer gives a map that quotes its own output as the original, which is of no use.
      const isUsable = input.map?.mappings && !input.map.sourcesContent?.includes(input.code);
      if (input.isFileText || isUsable || !path.isAbsolute(file)) return undefined;
      const code = readText(file);
      // The module's file does not exist, so its CSS is generated, as UnoCSS's utilities are. It stays unmapped.
      if (code === undefined) return () => undefined;
      if (!file.endsWith('.css')) return undefined;
      written = { code, map: undefined, folders: [] };
    }
    const css = withoutBom(input.code);
    const blocks = input.code === module.compiled.code ? compiledBlocks : outline(css);
    creditAuthors(blocks, await this.#authored(module, written.code, this.#traceOfInput(module, written)));
    return traceByBlocks(css, blocks);
  }

  /** Gives the blocks of the compiled text their origins by the compiler's map. */
  #followCompiler(module: StyleModule, blocks: Block[], toSource: Trace): void {
    const { file, input } = module;
    const compiled = withoutBom(module.compiled.code);
    const fix = module.compiled.isFromLightning
      ? (mappings: DecodedMappings) => correctColumns(mappings, compiled, blocks, input.code.startsWith('\uFEFF'))
      : undefined;
    // PostCSS follows the maps that imported files link to without checking them, and a dependency's map could name any
    // of the user's files. So origins that come from such maps are dropped. Those rules map to the file that has the
    // link, and `upstream()` follows the link safely later.
    const own = new Set([file, ...module.imports].map(toPosix));
    const linking = [...own].filter((id) => STYLE_FILE.test(id) && readText(id)?.includes('sourceMappingURL='));
    const isTrusted = (id: string): boolean => linking.length === 0 || own.has(id);
    const trace =
      this.#follow(module.compiled, { file, own, trace: behind(module.prefix, toSource), isTrusted }, fix) ??
      (module.compiled.code === input.code ? toSource : this.#identity(file, compiled));
    locateBlocks(blocks, compiled, trace, this.#placer, { isFromLightning: fix !== undefined, isLess: module.isLess });
    const lost = blocks.filter(({ heads }) => heads.every(({ origin }) => !origin));
    if (lost.length === 0 || linking.length === 0) return;
    inheritOrigins(
      lost,
      linking.flatMap((id) => (id.endsWith('.css') ? this.#blocksOfFile(id) : [])),
    );
  }

  #blocksOfFile(id: string): Block[] {
    const text = readText(id) ?? '';
    const blocks = outline(text);
    locateBlocks(blocks, text, this.#identity(id, text), this.#placer);
    return blocks;
  }

  #source(id: string, given?: string | null): SourceFile {
    const known = this.#sources.get(id) ?? [];
    const text = given ? withoutBom(given) : undefined;
    let source = known.find((each) => text === undefined || each.text === text);
    if (!source) {
      source = { id, text: text ?? (path.isAbsolute(id) ? readText(id) : undefined) };
      this.#sources.set(id, [...known, source]);
    }
    return source;
  }

  #identity(id: string, text: string): Trace {
    let source: SourceFile | undefined;
    return (line, column) => ({ source: (source ??= this.#source(id, text)), line, column });
  }

  /** Follows a step's map, and where that leads to the step's own `input`, goes on from there. */
  #follow(
    step: StyleStep,
    input?: { file: string; own: Set<string>; trace: Trace; isTrusted(id: string): boolean },
    fix = (mappings: DecodedMappings): DecodedMappings => mappings,
  ): Trace | undefined {
    if (!step.map?.mappings) return undefined;
    const map = new MapDraft(parseMap(step.map));
    const mappings = fix(map.decoded());
    const columns = mappings.map((line) => line.map((segment) => segment[0]));
    const traces = rootedSources(map.fields).map((name, index): Trace | undefined => {
      // PostCSS makes up a random name in angle brackets for CSS that a plugin gave it without one.
      if (!name || name.startsWith('\0<') || name.startsWith('data:')) return undefined;
      const isPath = !hasScheme(name) && !name.startsWith('\0');
      const paths = isPath ? step.folders.map((folder) => toPosix(path.resolve(folder, name))) : [name];
      const id = paths.find((each) => input?.own.has(each)) ?? paths[0]!;
      if (id.replace(/\?.*/, '') === input?.file) return input.trace;
      if (input && !input.isTrusted(id)) return undefined;
      let source: SourceFile | undefined;
      return (line, column) => {
        source ??= this.#source(id, map.fields.sourcesContent?.[index]);
        return { source, line, column };
      };
    });
    return (line, column) => {
      const segment = mappings[line]?.[firstAbove(columns[line]!, column) - 1];
      return segment && segment.length !== 1 ? traces[segment[1]]?.(segment[2], segment[3]) : undefined;
    };
  }
}
