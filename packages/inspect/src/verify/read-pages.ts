import { decode, type Encoding } from '@mapchain/release/page';
import { kindOf } from '@mapchain/release';
import type { BuildFile } from '../build/types.ts';
import type { Inspection } from './inspection.ts';
import { type CodeTag, type Page, scanPage } from './scan-page.ts';
import { fileFor } from './urls.ts';

/** The conditions of template languages. */
const BRANCH = /\{%-?\s*if\b|\{\{[#-]?\s*(?:if|unless)\b|<[?%]|@if\b|<!--#if|\sth:(?:if|unless)=/;

export interface PageFile extends Page {
  file: BuildFile;
  encoding: Encoding;
  /** Whether a server may yet leave out some of its tags. */
  hasBranches: boolean;
  /** The file of the build that a tag loads. */
  fileOf(tag: CodeTag): BuildFile | undefined;
}

export function isScriptTag({ role }: CodeTag): boolean {
  return role === 'classic' || role === 'module';
}

export function readPages(inspection: Inspection): PageFile[] {
  const { build } = inspection;
  const files = [...build.deploy.files.values()].filter(({ name, original }) => kindOf(name) === 'html' && !original);
  return files.map((file) => {
    const decoded = decode(inspection.read(file) ?? '');
    return {
      ...scanPage(decoded, file.name),
      file,
      encoding: decoded.encoding,
      hasBranches: BRANCH.test(decoded.text),
      fileOf: ({ url }) => (url ? fileFor(build, url, file.name) : undefined),
    };
  });
}
