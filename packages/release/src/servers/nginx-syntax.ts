// Writes any text into nginx's config so that it stays text.

export const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** nginx has no escape for `$` where it reads variables, so a variable stands for it. */
export const literal = (text: string): string => quote(text.replaceAll('$', '${mapchain_dollar}'));

/** Sets a variable to a text. nginx reads at most 4,096 bytes at once, so a long text is set in parts. */
export function set(variable: string, text: string): string {
  const name = `mapchain_${variable}`;
  const [first = '', ...others] = text.match(/[^]{1,200}/gu) ?? [];
  const append = (part: string): string => ` set $${name} "\${${name}}${literal(part).slice(1)};`;
  return `set $${name} ${literal(first)};${others.map(append).join('')}`;
}
