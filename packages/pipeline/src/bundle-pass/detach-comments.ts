export interface Detached {
  content: string;
  url?: string;
  debugId?: string;
}

interface Found {
  value: string;
  rest: string;
  isLast: boolean;
}

function takeComment(code: string, key: string): Found | undefined {
  const start = code.lastIndexOf(`# ${key}=`) - 2;
  if (start < 0) return undefined;
  const pattern = /\/\/# \w+=([^\n\r]*)(?:\r?\n|$)|\/\*# \w+=([^\s'"`*]*) *\*\/(?:\r?\n)?/y;
  pattern.lastIndex = start;
  const match = pattern.exec(code);
  if (!match) return undefined;
  const after = code.slice(pattern.lastIndex);
  return { value: (match[1] ?? match[2] ?? '').trim(), rest: code.slice(0, start) + after, isLast: !after.trim() };
}

/**
 * Takes the map link and the debug ID off the end of an output file. A late plugin may have appended text behind
 * them, so a comment further up counts too if `isOwn` knows its value. What follows such a comment is unmapped, so
 * taking it out moves no mapping.
 */
export function detachComments(code: string, isOwn: (value: string) => boolean): Detached {
  const result: Detached = { content: code };
  // Tools write the two comments in either order.
  for (const field of ['url', 'debugId', 'url'] as const) {
    if (result[field] !== undefined) continue;
    const found = takeComment(result.content, field === 'url' ? 'sourceMappingURL' : 'debugId');
    // A quote in the value means that the match is the end of a string literal, unless the file's own name has a quote.
    if (!found || !((found.isLast && !/['"`]/.test(found.value)) || isOwn(found.value))) continue;
    result[field] = found.value;
    result.content = found.rest;
  }
  return result;
}
