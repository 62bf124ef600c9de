function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length]!;
}

/** The choice that takes the fewest edits to reach from `word`, whatever their case. */
export function nearest(word: string, choices: readonly string[]): string | undefined {
  const scores = choices.map((choice) => distance(word.toLowerCase(), choice.toLowerCase()));
  return choices[scores.indexOf(Math.min(...scores))];
}
