// Reads a style sheet as far as the CSS Syntax standard goes: into tokens, and those into the heads of rules and into
// declarations. What a property or a selector means is not looked at, so tomorrow's CSS is read as well as today's.
import type { TokenType } from '@csstools/css-tokenizer';
import type { Problem } from '../engines/types.ts';

export interface Token {
  type: `${TokenType}`;
  text: string;
  /** The name of an identifier or a function, without escapes. For other tokens it is empty. */
  name: string;
  start: number;
  /** The white space and comments before it. */
  gap: string;
  /** How many brackets of its statement are open around the token. A bracket does not count as inside its own pair. */
  depth: number;
}

export interface Statement {
  kind: 'at-rule' | 'selector' | 'declaration' | 'empty';
  tokens: Token[];
  /** The `{`, `}` or `;` that ends it. The end of the sheet can do that too. */
  end: Token | undefined;
}

export type Sheet = { statements: Statement[]; warnings: Problem[] } | { error: Problem };

const CLOSERS: Partial<Record<Token['type'], string>> = {
  'function-token': ')',
  '(-token': ')',
  '[-token': ']',
  '{-token': '}',
};

const BAD_TOKENS: Partial<Record<Token['type'], string>> = {
  'bad-string-token': 'This string is not closed on its line',
  'bad-url-token': 'This URL needs quotes',
};

async function readTokens(css: string, warnings: Problem[]): Promise<Token[]> {
  const { tokenizer } = await import('@csstools/css-tokenizer');
  const onParseError = ({ message, sourceStart }: Error & { sourceStart: number }): void =>
    void warnings.push({ message, offset: sourceStart });
  const reader = tokenizer({ css }, { onParseError });
  const tokens: Token[] = [];
  for (let last = 0; !reader.endOfFile();) {
    const [kind, written, start, , data] = reader.nextToken();
    const type: Token['type'] = kind;
    if (type === 'whitespace-token' || type === 'comment') continue;
    // A backslash is a token of its own only before a line break. Without that, it would escape what follows.
    const text = written === '\\' ? css.slice(start, start + 2) : written;
    const name = type === 'ident-token' || type === 'function-token' ? (data as { value: string }).value : '';
    tokens.push({ type, text, name, start, gap: css.slice(last, start), depth: 0 });
    last = start + text.length;
  }
  return tokens;
}

/** The index of the colon behind a declaration's name, which a hack such as `*zoom` makes several tokens long. */
export function colonOf(tokens: readonly Token[]): number {
  return tokens.findIndex(({ text, depth }) => text === ':' && depth === 0);
}

function kindOf([first]: readonly Token[], end: Token | undefined): Statement['kind'] {
  if (!first) return 'empty';
  if (first.type === 'at-keyword-token') return 'at-rule';
  return end?.text === '{' ? 'selector' : 'declaration';
}

function problemIn({ kind, tokens }: Statement, isInBlock: boolean): Problem | undefined {
  if (kind === 'declaration' && !(isInBlock && colonOf(tokens) > 0)) {
    const message = isInBlock ? 'Expected a declaration such as "name: value"' : 'Expected a rule with a block';
    return { message, offset: tokens[0]!.start };
  }
  if (kind !== 'selector') return undefined;
  // Browsers allow more characters outside ASCII in a name than the standard does.
  const isName = (token: Token | undefined): boolean =>
    token?.type === 'ident-token' || /^\P{ASCII}/u.test(token?.text ?? '');
  const dot = tokens.find(({ text, depth }, index) => text === '.' && depth === 0 && !isName(tokens[index + 1]));
  return dot && { message: 'Expected the name of a class behind "."', offset: dot.start };
}

export async function readStatements(css: string): Promise<Sheet> {
  const warnings: Problem[] = [];
  const statements: Statement[] = [];
  const expected: string[] = [];
  let tokens: Token[] = [];
  let blocks = 0;
  const finish = (end?: Token): Problem | undefined => {
    const statement = { kind: kindOf(tokens, end), tokens, end };
    statements.push(statement);
    tokens = [];
    return problemIn(statement, blocks > 0);
  };

  for (const token of await readTokens(css, warnings)) {
    const { type, text, start: offset } = token;
    if (BAD_TOKENS[type]) return { error: { message: BAD_TOKENS[type], offset } };
    // Between the rules of a sheet, `<!--` and `-->` are ignored.
    if (blocks === 0 && tokens.length === 0 && (type === 'CDO-token' || type === 'CDC-token')) continue;
    const isInCustomProperty = blocks > 0 && /^--./s.test(tokens[0]?.name ?? '') && tokens[1]?.text === ':';
    const isEnd = text === ';' || (text === '}' && blocks > 0) || (text === '{' && !isInCustomProperty);
    if (isEnd && expected.length === 0) {
      const error = finish(token);
      if (error) return { error };
      if (text !== ';') blocks += text === '{' ? 1 : -1;
      continue;
    }
    if (/^[)\]}]$/.test(text) && expected.pop() !== text) return { error: { message: `Unexpected "${text}"`, offset } };
    token.depth = expected.length;
    tokens.push(token);
    if (CLOSERS[type]) expected.push(CLOSERS[type]);
  }
  const error = finish();
  return error ? { error } : { statements, warnings };
}
