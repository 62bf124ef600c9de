// A build as two graphs. Shipped files load each other, and sources import each other. A `Copy` joins the two: one
// source in one shipped file.
import type { Place } from '../scan/places.ts';
import type { FileReference } from '../scan/scan-shipped.ts';
import type { SourceScan } from '../scan/types.ts';

/** An installed package. There is one object for each folder. */
export interface Owner {
  name: string;
  folder: string;
  version: string | null;
  /** The folders outside its own in which its maps name originals. */
  strays: string[];
}

/** An original, however many maps name it. */
export interface Module {
  /** From the deploy folder, or behind a scheme. It has no query. */
  path: string;
  /** `undefined` for the project's own code. */
  owner: Owner | undefined;
  /** Whether a map tells debuggers to step over it. */
  isIgnored: boolean;
  /** `undefined` if no map holds its text. */
  scan: SourceScan | undefined;
  copies: Map<FileNode, Copy>;
}

export interface Copy {
  module: Module;
  file: FileNode;
  /** Its name in the file's map. */
  label: string;
  /** The shipped bytes by line of the original. Empty if the map only lists it. */
  byLine: Map<number, number>;
}

export interface FileLink {
  to: FileNode;
  kind: FileReference['kind'];
  isLegacy?: boolean;
  place?: Place;
  /** The source that the reference's code comes from, and the line there, from 1. */
  origin?: { copy: Copy; line: number; statement: string | undefined };
}

/** A page, a script or a style sheet. */
export interface FileNode {
  name: string;
  type: 'page' | 'script' | 'style';
  /** What the code shows of where it runs. */
  runtime?: 'worker' | 'legacy' | 'server' | 'commonjs' | 'global';
  /** In the order in which their code ends. Those without code come first. */
  copies: Copy[];
  /** The firmest link to each file that it names. */
  links: Map<FileNode, FileLink>;
  /** The realms that load it. Files without one in common never run together. */
  realms: Set<number>;
}
