// The report sees a build as two graphs. In one, shipped files (`FileNode`) load each other. In the other, original
// sources (`Module`) import each other. A `Copy` joins the two graphs: it is the code of one source in one shipped
// file.
import type { Place } from '../scan/places.ts';
import type { FileReference } from '../scan/scan-shipped.ts';
import type { SourceScan } from '../scan/types.ts';

/** An installed package. There is one object for each folder. */
export interface Owner {
  name: string;
  folder: string;
  version: string | null;
  /** A package's own maps can name originals outside its folder. These are the folders in which they do. */
  strays: string[];
}

/** An original source. There is one object for it, however many maps name it. */
export interface Module {
  /** A path from the deploy folder, or a URL such as `webpack://app/a.js`. It has no query. */
  path: string;
  /** `undefined` for the project's own code. */
  owner: Owner | undefined;
  /** The packages that it imports, by the name that it uses, where a link in a package manager's store tells. */
  linked?: Map<string, Owner>;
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
  /** The environment that the file is made for, if its code shows that. */
  runtime?: 'worker' | 'legacy' | 'server' | 'commonjs' | 'global';
  /** The sources in this file, in the order in which their code ends. Those that left no code come first. */
  copies: Copy[];
  /**
   * One link to each file that this one names. Of several, the most direct is kept, such as an import over a preload.
   */
  links: Map<FileNode, FileLink>;
  /**
   * The realms that load this file. A realm is a global scope, such as a page or a worker, so two files that share no
   * realm never run together.
   */
  realms: Set<number>;
}
