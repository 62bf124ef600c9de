import { stripMapComments } from './find-comment.ts';
import type { Language } from './types.ts';

/** Characters that would end a comment, or the URL inside it. */
const UNSAFE = /[\s"'`]|\*(?=\/)/g;

function escape(char: string): string {
  return /\s/.test(char) ? encodeURIComponent(char) : `%${char.charCodeAt(0).toString(16).toUpperCase()}`;
}

function annotation(key: string, value: string, language: Language): string {
  const text = `# ${key}=${value.replace(UNSAFE, escape)}`;
  return language === 'css' ? `/*${text} */` : `//${text}`;
}

/** The comment that links a file to the map at `url`. */
export function mapComment(url: string, language: Language = 'js'): string {
  return annotation('sourceMappingURL', url, language);
}

/** The code with a link to `url` on its last line, in place of any that it had. No position in the code moves. */
export function setMapComment(code: string, url: string, language: Language = 'js'): string {
  const bare = stripMapComments(code, language);
  const lineBreak = bare.includes('\r\n') ? '\r\n' : '\n';
  // Trimmed, so that setting a link twice adds no lines.
  return `${bare.trimEnd()}${lineBreak}${mapComment(url, language)}${lineBreak}`;
}

/** The comment that gives a file its debug ID. */
export function debugIdComment(id: string, language: Language = 'js'): string {
  return annotation('debugId', id, language);
}
