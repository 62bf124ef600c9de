import { readFileSync } from 'node:fs';

export const withoutBom = (text: string): string => text.replace(/^\uFEFF/, '');

export function readText(file: string): string | undefined {
  try {
    return withoutBom(readFileSync(file, 'utf8'));
  } catch {
    return undefined;
  }
}
