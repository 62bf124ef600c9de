const TABLE_BITS = 20;

/**
 * Makes a function that finds every place where one of `words` stands in a text, in one pass however many words
 * there are. Each word covers one of the places that are `stride` apart, so only there the text is looked at, and
 * only a few letters that some word has in a row lead to a closer look.
 */
export function wordFinder(words: Iterable<string>): (text: string) => [start: number, word: string][] {
  const all = new Set(words);
  if (all.size === 0) return () => [];
  const lengths = [...new Set(Array.from(all, (word) => word.length))].sort((a, b) => b - a);
  const shortest = lengths.at(-1)!;
  const width = Math.min(4, shortest);
  const stride = shortest - width + 1;

  const sample = (text: string, at: number): number => {
    let value = 0;
    for (let index = 0; index < width; index++) value = (value << 8) ^ text.charCodeAt(at + index);
    return Math.imul(value, 0x9e3779b1) >>> (32 - TABLE_BITS);
  };
  const known = new Uint8Array(1 << TABLE_BITS);
  for (const word of all) for (let at = 0; at < stride; at++) known[sample(word, at)] = 1;

  return (text) => {
    const found: [number, string][] = [];
    for (let at = stride - 1; at + width <= text.length; at += stride) {
      if (!known[sample(text, at)]) continue;
      for (let start = at - stride + 1; start <= at; start++) {
        for (const length of lengths) {
          const word = text.slice(start, start + length);
          if (word.length === length && all.has(word)) found.push([start, word]);
        }
      }
    }
    return found;
  };
}
