// Follows a CSS module back through its steps: later plugins, the host's compiler, and whatever made its input.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
  type DecodedMappings,
  hasScheme,
  Lines,
  MapDraft,
  parseMap,
  rootedSources,
  toPosix,
} from '@mapchain/core/internal';
import type { StyleModule, StyleStep } from '@mapchain/pipeline';
import { correctColumns } from './correct-columns.ts';
import { inheritOrigins } from './inherit-origins.ts';
import { firstAbove } from './first-above.ts';
import { type Block, type Origin, outline, type Postcss, type SourceFile } from './outline.ts';
import type { SelectorPlacer } from './place-selectors.ts';

type Trace = (line: number, column: number) => Origin | undefined;

const STYLE_FILE = /\.(?:css|less|s[ac]ss|styl(?:us)?|p(?:ost)?css|sss)$/i;

export const withoutBom = (text: string): string => text.replace(/^\uFEFF/, '');

function readText(file: string): string | undefined {
  try {
    return withoutBom(readFileSync(file, 'utf8'));
  } catch {
    return undefined;
  }
}

/** Serves one output, so that each source is read once and each module traced once. */
export class ModuleTracer {
  readonly #postcss: Postcss;
  readonly #sources = new Map<string, SourceFile[]>();
  readonly #placer: SelectorPlacer;
  readonly #traced = new Map<StyleModule, Block[]>();

  constructor(postcss: Postcss, placer: SelectorPlacer) {
    this.#postcss = postcss;
    this.#placer = placer;
  }

  /** The blocks of the module as it was bundled, with their origins. */
  blocksOf(module: StyleModule): Block[] {
    const blocks = this.#traced.get(module) ?? this.#trace(module);
    this.#traced.set(module, blocks);
    return blocks;
  }

  #trace(module: StyleModule): Block[] {
    const compiled = withoutBom(module.compiled.code);
    const blocks = outline(this.#postcss, compiled);
    const { file, input } = module;
    const toSource = this.#follow(input) ?? this.#identity(input.map ? module.id : file, input.code);
    const fix = module.compiled.isFromLightning
      ? (mappings: DecodedMappings) => correctColumns(mappings, compiled, blocks, input.code.startsWith('\uFEFF'))
      : undefined;
    // PostCSS follows the maps that files link to, unchecked, and a dependency's map may name any of the user's files.
    // So what it found there is dropped, and those rules lead to the linking file, from where `upstream` goes on.
    const own = new Set([file, ...module.imports].map(toPosix));
    const linking = [...own].filter((id) => STYLE_FILE.test(id) && readText(id)?.includes('sourceMappingURL='));
    const isTrusted = (id: string): boolean => linking.length === 0 || own.has(id);
    const trace =
      this.#follow(module.compiled, { file, trace: toSource, isTrusted }, fix) ??
      (module.compiled.code === input.code ? toSource : this.#identity(file, compiled));
    this.#locate(blocks, new Lines(compiled), trace, fix !== undefined);
    const lost = blocks.filter(({ heads }) => heads.every(({ origin }) => !origin));
    if (lost.length > 0 && linking.length > 0)
      inheritOrigins(
        lost,
        linking.flatMap((id) => (id.endsWith('.css') ? this.#blocksOfFile(id) : [])),
      );
    if (module.code === module.compiled.code) return blocks;
    const bundled = outline(this.#postcss, withoutBom(module.code));
    inheritOrigins(bundled, blocks);
    return bundled;
  }

  #blocksOfFile(id: string): Block[] {
    const text = readText(id) ?? '';
    const blocks = outline(this.#postcss, text);
    this.#locate(blocks, new Lines(text), this.#identity(id, text), false);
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
    return (line, column) => ({ source: this.#source(id, text), line, column });
  }

  /** Follows a step's map, and where that leads to the step's own `input`, goes on from there. */
  #follow(
    step: StyleStep,
    input?: { file: string; trace: Trace; isTrusted(id: string): boolean },
    fix = (mappings: DecodedMappings): DecodedMappings => mappings,
  ): Trace | undefined {
    if (!step.map?.mappings) return undefined;
    const map = new MapDraft(parseMap(step.map));
    const mappings = fix(map.decoded());
    const columns = mappings.map((line) => line.map((segment) => segment[0]));
    const traces = rootedSources(map.fields).map((name, index): Trace | undefined => {
      // PostCSS makes up a random name in angle brackets for CSS that a plugin gave it without one.
      if (!name || name.startsWith('\0<') || name.startsWith('data:')) return undefined;
      const id = hasScheme(name) || name.startsWith('\0') ? name : toPosix(path.resolve(step.folder, name));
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

  #locate(blocks: Block[], lines: Lines, trace: Trace, mayBeMerged: boolean): void {
    const originAt = (offset: number): Origin | undefined => {
      const [line, column] = lines.position(offset);
      return trace(line, column);
    };
    for (const block of blocks) {
      const start = originAt(block.heads[0]?.offset ?? block.offset) ?? block.parent?.heads[0]?.origin;
      const isList = block.name === '' && (block.heads.length > 1 || mayBeMerged);
      const placed = start && isList ? this.#placer.place(block.heads, start, mayBeMerged) : [];
      for (const [at, head] of block.heads.entries()) head.origin = placed[at] ?? originAt(head.offset) ?? start;
      for (const each of block.declarations) each.origin = originAt(each.offset) ?? start;
    }
  }
}
