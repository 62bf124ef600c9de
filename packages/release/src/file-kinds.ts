export type FileKind = 'js' | 'css' | 'html' | 'other';

export function kindOf(name: string): FileKind {
  if (/\.[cm]?js$/i.test(name)) return 'js';
  if (/\.css$/i.test(name)) return 'css';
  return /\.html?$/i.test(name) ? 'html' : 'other';
}
