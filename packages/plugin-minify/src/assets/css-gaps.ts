// Decides what is left of the gap, the white space and comments, between two tokens. A gap shrinks to one space, and is
// removed only beside punctuation that needs none. So the space of a descendant selector, or around the `+` of
// `calc()`, stays.
import { colonOf, type Statement, type Token } from './css-statements.ts';

/** A browser keeps the text of a value that has one of these functions, and fills it in later. */
const SUBSTITUTES = /^(?:var|env|attr|if|inherit|paint|--.*)$/i;
/** Custom properties, and the descriptors that hold a value for one. */
const HOLDS_TEXT = /^(?:--|initial-value$|result$)/i;

/**
 * The shortest text with the same meaning as the gap before a token. A gap of only comments separates tokens without
 * being white space, so it becomes an empty comment.
 */
function shortest(previous: Token, { gap }: Token): string {
  if (gap === '') return '';
  if (gap.replace(/\/\*[^]*?\*\//g, '') === '') return '/**/';
  // An escape such as `\31` would take a space that follows it for its own end.
  return /\\[\da-f]{1,6}$/i.test(previous.text) ? '/**/ ' : ' ';
}

function inList(previous: Token, token: Token): string {
  const isAtPunctuation = previous.text === ',' || token.text === ',' || previous.depth !== token.depth;
  return isAtPunctuation ? '' : shortest(previous, token);
}

function inSelector(previous: Token, token: Token): string {
  const isCombinator = ({ text, depth }: Token): boolean => depth === 0 && /^[>+~]$/.test(text);
  // `-->` is one token, and so is `u+a` to browsers that take it for a Unicode range.
  const wouldJoin = /^(?:--|u)$/i.test(previous.text);
  return (isCombinator(previous) || isCombinator(token)) && !wouldJoin ? '' : inList(previous, token);
}

/**
 * Gaps inside brackets stay as they are, because conditions such as `style(--a: b, c)` compare text, and scripts can
 * read it through `conditionText`.
 */
function inAtRule(previous: Token, token: Token): string {
  return previous.depth > 0 || token.depth > 0 ? token.gap : inList(previous, token);
}

function declarationGaps({ tokens, end }: Statement): string[] {
  const colon = colonOf(tokens);
  const isText =
    HOLDS_TEXT.test(tokens[0]!.name) ||
    tokens.some(({ type, name }) => type === 'function-token' && SUBSTITUTES.test(name));
  const isImportant = tokens.at(-2)?.text === '!' && tokens.at(-1)!.name.toLowerCase() === 'important';
  const valueEnd = tokens.length - (isImportant ? 2 : 0);
  return [...tokens, ...(end ? [end] : [])].map((token, index) => {
    // To older browsers, `--a: ;` is an empty value and `--a:;` an error.
    if (index === colon + 1) return index === valueEnd && token.gap !== '' ? ' ' : '';
    if (index === 0 || index === colon || index >= valueEnd) return '';
    return isText ? token.gap : inList(tokens[index - 1]!, token);
  });
}

/** The text to write before each token of a statement, and then before its end. A missing entry means no text. */
export function gapsOf(statement: Statement): string[] {
  const { kind, tokens } = statement;
  if (kind === 'declaration') return declarationGaps(statement);
  const between = kind === 'selector' ? inSelector : inAtRule;
  return tokens.map((token, index) => (index === 0 ? '' : between(tokens[index - 1]!, token)));
}
