// Builds, for a compiled file, the tree of the files behind it. Whatever goes wrong on the way ends the tree at the
// last file that is known to be right, and is noted as a problem of that file.
import fs from 'node:fs';
import path from 'node:path';
import {
  findMapComment,
  ignoredSources,
  LIMITS,
  MAP_COMMENT_KEY,
  type MapComment,
  type SourceLink,
  SourceNode,
  stripMapComments,
} from '@mapchain/core/internal';
import { splitId } from '@mapchain/pipeline';
import { checkFit, unmappedShare } from './check-fit.ts';
import { compareWithDisk } from './compare-with-disk.ts';
import { FileNode } from './file-node.ts';
import { type Fault, type LoadedMap, loadMap } from './load-map.ts';
import { languageOf } from './locate.ts';
import { findOriginals, type Original } from './originals.ts';
import { quote } from './problems.ts';
import { Disk, type FileRead } from './disk.ts';
import type { Scope } from './scope.ts';
import { narrowed, type Territory } from './territory.ts';

type Nodes = Map<string, FileNode[]>;

/** The way from a module down to the file in hand. */
interface Trail {
  /** The folder that maps on this trail may read. Without one, they read only the folders in `allow`. */
  territory: Territory | undefined;
  /** The real paths of the files and maps on the way. */
  chain: ReadonlySet<string>;
  depth: number;
  /**
   * The files that were already followed for this module. Each module has its own list, so results do not depend on the
   * order of modules.
   */
  met: Nodes;
  /** Whether a plugin added or removed lines while it loaded the file, so that its map no longer applies. */
  hasMoved?: boolean;
}

const startTrail = (territory: Territory | undefined): Trail => ({
  territory,
  chain: new Set(),
  depth: 0,
  met: new Map(),
});

function recall(nodes: Nodes, key: string, text: string | undefined): FileNode | undefined {
  return nodes.get(key)?.find(({ content }) => content === text);
}

function remember(nodes: Nodes, key: string, node: FileNode): FileNode {
  nodes.set(key, [...(nodes.get(key) ?? []), node]);
  return node;
}

function missingFault(missing: Original[], { label }: LoadedMap): Fault {
  const refused = missing.find(({ isRefused }) => isRefused);
  const names = `${quote((refused ?? missing[0]!).source)}${missing.length > 1 ? ` and ${missing.length - 1} more` : ''}`;
  return refused
    ? {
        code: 'PATH_NOT_ALLOWED',
        detail: `${label} names ${names}, outside the folders that it may read; see \`allow\``,
      }
    : { code: 'SOURCE_MISSING', detail: `the source code of ${names} is neither in ${label} nor on disk` };
}

/** Follows the maps of one output. */
export class Follower {
  readonly #scope: Scope;
  readonly #isModule: (id: string) => boolean;
  readonly #disk = new Disk();
  /** The trees that `followFile` has made, until `follow` hands them out. */
  readonly #ahead: Nodes = new Map();

  constructor(scope: Scope, isModule: (id: string) => boolean = () => false) {
    this.#isModule = isModule;
    this.#scope = scope;
  }

  /**
   * The tree of a source, or `undefined` when it has no comment to act on. `id` is an absolute path, perhaps with a
   * query, and `text` is what the host's map has for it.
   */
  follow(id: string, text: string): FileNode | undefined {
    const known = recall(this.#ahead, id, text);
    this.#ahead.delete(id);
    const { file } = splitId(id);
    const comment = !known && this.#scope.selects(file) ? findMapComment(text, languageOf(file)) : undefined;
    if (!comment) return known;
    const entry = this.#disk.find(file);
    const likeness = entry ? compareWithDisk(this.#disk, entry, text, comment) : 'other';
    // Other tools copy names and texts from a dependency's map into the host's, so a source can claim to be any file.
    // Its map may read that file's folder only if the text really is that file's, or is what a plugin loaded for it.
    const isGenuine = likeness === 'same' || (likeness !== 'other' && this.#isModule(id));
    const territory = entry && isGenuine ? this.#scope.territoryOf(entry.file) : undefined;
    const trail = { ...startTrail(territory), hasMoved: likeness === 'moved' };
    return this.#open(id, entry?.file ?? file, text, comment, trail);
  }

  /** Like `follow`, for a module whose text is that of its file. */
  followFile(file: string): FileNode | undefined {
    const entry = this.#scope.selects(file) ? this.#disk.find(file) : undefined;
    const text = this.#disk.textWith(entry, MAP_COMMENT_KEY);
    const comment = text === undefined ? undefined : findMapComment(text, languageOf(file));
    if (!comment) return undefined;
    const trail = startTrail(this.#scope.territoryOf(entry!.file));
    return remember(this.#ahead, file, this.#open(file, entry!.file, text!, comment, trail));
  }

  /** The text of a module of the build. No other file is read, since a dependency's map may have named it. */
  readModule(id: string): string | undefined {
    return this.#scope.selects(id) && this.#isModule(id) ? this.#disk.text(this.#disk.find(id)) : undefined;
  }

  #open(name: string, file: string, code: string, comment: MapComment, trail: Trail): FileNode {
    const action = this.#scope.actionFor(comment.url, file);
    const node = new FileNode(name, action === 'remove' ? stripMapComments(code, languageOf(file)) : code);
    node.isSkipped = action === 'skip';
    if (action !== 'consume') return node;
    const fault = this.#link(node, file, comment, trail);
    // An original often has a comment for a map that its package does not ship. If the original is not on disk either,
    // that is not reported.
    if (fault && (trail.depth === 0 || fault.code === 'MAP_TOO_DEEP' || fs.existsSync(file))) {
      node.problems.add({ ...fault, file, packageName: this.#scope.territoryOf(file).packageName });
    }
    return node;
  }

  #link(node: FileNode, file: string, comment: MapComment, trail: Trail): Fault | undefined {
    if (trail.depth >= LIMITS.chainDepth) {
      return {
        code: 'MAP_TOO_DEEP',
        detail: `it is more than ${LIMITS.chainDepth} maps deep, and no more are followed`,
      };
    }
    if (trail.hasMoved) return { code: 'MAP_WRONG', detail: 'a plugin moved its lines and gave no map for that' };
    const folders = trail.territory ? [trail.territory.folder, ...this.#scope.allowed] : this.#scope.allowed;
    const read = (paths: string[]): FileRead => {
      const found = this.#disk.readInside(paths, folders);
      if ('text' in found || found.refusal === 'missing') node.inputs.add(found.file);
      return found;
    };
    const loaded = loadMap(comment.url, path.dirname(file), read);
    if ('code' in loaded) return loaded;
    // The file was compiled in place: this text is already the map's original, and its comment is a leftover.
    if ((loaded.file && trail.chain.has(loaded.file)) || loaded.map.sourcesContent?.includes(node.content))
      return undefined;

    const chain = new Set([...trail.chain, file, loaded.file ?? file]);
    const found = findOriginals(loaded, { folders, chain, read });
    // An original outside the allowed folders is dropped even with 'keep', because another tool might read its text by
    // that name.
    const keepsNames = this.#scope.options.missingSources === 'keep';
    const isKept = ({ text, isRefused }: Original): boolean => text !== undefined || (keepsNames && !isRefused);
    const below = { ...trail, chain, depth: trail.depth + 1 };
    const originals = found.map((original) =>
      original && isKept(original) ? this.#nodeOf(original, below) : undefined,
    );
    const missing = found.filter((original) => original && !isKept(original)) as Original[];
    const fault = missing.length > 0 ? missingFault(missing, loaded) : undefined;
    if (!originals.some(Boolean)) return fault;

    const { table, map } = loaded;
    const keepsFromLine = node.lineStarts.findLastIndex((start) => start <= comment.start) + 1;
    const link: SourceLink = { table, names: map.names, originals, ignored: ignoredSources(map), keepsFromLine };
    const { hits, sampled, isWrong } = checkFit(node, link, comment.start);
    if (isWrong) {
      const detail = `${loaded.label} does not fit the code: ${hits} of ${sampled} sampled words reach their line`;
      return { code: 'MAP_WRONG', detail };
    }
    if (unmappedShare(node, link, comment.start) > 0.5) link.keepsFromLine = 0;
    node.link = link;
    for (const original of originals) {
      if (!(original instanceof FileNode)) continue;
      for (const problem of original.problems) node.problems.add(problem);
      for (const input of original.inputs) node.inputs.add(input);
    }
    return fault;
  }

  #nodeOf({ name, isPath, text }: Original, trail: Trail): SourceNode {
    if (!isPath) return new SourceNode(name, text ?? null);
    const comment = text === undefined ? undefined : findMapComment(text, languageOf(name));
    if (!comment) return new FileNode(name, text ?? null);
    const below = { ...trail, territory: trail.territory && narrowed(trail.territory, name) };
    const key = `${below.territory?.folder}\0${name}`;
    return recall(trail.met, key, text) ?? remember(trail.met, key, this.#open(name, name, text!, comment, below));
  }
}
