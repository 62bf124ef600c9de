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

/** The comment that gives a file its debug ID. */
export function debugIdComment(id: string, language: Language = 'js'): string {
  return annotation('debugId', id, language);
}
