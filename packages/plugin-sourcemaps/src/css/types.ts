// The model that all CSS mapping works on. A style sheet's outline is a flat list of its rules and at-rules, which are
// called blocks. A block's heads are its selectors, or the start of the at-rule. A key is a head's text in a normal
// form that minifying does not change, so equal keys find a rule again in the minified sheet.

export interface SourceFile {
  /** An absolute path, a URL or a module's ID. */
  id: string;
  text: string | undefined;
}

/** The line and the column start at 0. */
export interface Origin {
  source: SourceFile;
  line: number;
  column: number;
}

export type Trace = (line: number, column: number) => Origin | undefined;

export interface Declaration {
  offset: number;
  property: string;
  value: string;
  origin: Origin | undefined;
}

/** One selector of a rule's list, or the start of an at-rule. */
export interface Head {
  block: Block;
  offset: number;
  text: string;
  /** The keys that this head can have in minified CSS. The first is the key of `text` as it stands. */
  keys: string[];
  origin: Origin | undefined;
}

export interface Block {
  offset: number;
  /** An at-rule's name, or an empty string for a rule. */
  name: string;
  parent: Block | undefined;
  /** The keys of the at-rules around it. */
  context: string;
  heads: Head[];
  declarations: Declaration[];
}
