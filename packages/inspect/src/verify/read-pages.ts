import { isUtf8 } from 'node:buffer';
import { decodeText, encodingOf } from '@mapchain/core/internal';
import { holdsTags } from '../build/names.ts';
import type { BuildFile } from '../build/types.ts';
import type { Inspection } from './inspection.ts';
import type { CodeTag, Page } from './scan-page.ts';
import { fileFor } from './urls.ts';

/** The conditions of template languages. */
const BRANCH = /\{%-?\s*if\b|\{\{[#-]?\s*(?:if|unless)\b|<[?%]|@if\b|<!--#if|\sth:(?:if|unless)=/;

export interface PageFile extends Page {
  file: BuildFile;
  /** Whether a browser reads the same text from it. */
  isUtf8: boolean;
  /** Whether a server may yet leave out some of its tags. */
  hasBranches: boolean;
  /** The file of the build that a tag loads. */
  fileOf(tag: CodeTag): BuildFile | undefined;
}

export function isScriptTag({ role }: CodeTag): boolean {
  return role === 'classic' || role === 'module';
}

/** The pages of a build, and files that hold only an import map. */
export async function readPages(inspection: Inspection): Promise<PageFile[]> {
  const { build } = inspection;
  const files = [...build.deploy.files.values()].filter(({ name, original }) => holdsTags(name) && !original);
  if (files.length === 0) return [];
  const { scanImportMapFile, scanPage } = await import('./scan-page.ts');
  return files.map((file) => {
    const bytes = inspection.read(file) ?? new Uint8Array();
    const text = decodeText(bytes);
    const charset = /<meta[^>]*charset\s*=\s*["']?([\w-]+)/i.exec(text.slice(0, 1024))?.[1] ?? 'utf-8';
    return {
      ...(file.name.endsWith('.json') ? scanImportMapFile(text) : scanPage(text)),
      file,
      isUtf8: encodingOf(bytes) !== 'utf-8' || (isUtf8(bytes) && /^utf-?8$/i.test(charset)),
      hasBranches: BRANCH.test(text),
      fileOf: ({ url }) => (url ? fileFor(build, url, file.name) : undefined),
    };
  });
}
