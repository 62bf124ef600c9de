import fs from 'node:fs';
import { decodeText, isPlainObject } from '@mapchain/core/internal';
import { causeOf, InspectError, unreadable } from '../inspect-error.ts';
import type { SizeSnapshot } from './types.ts';

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string';
const isTextOrNull: Test = (value) => value === null || isText(value);
const isCount: Test = (value) => Number.isInteger(value) && (value as number) >= 0;
const isListOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const isSized =
  (fields: Record<string, Test> = {}): Test =>
  (value) =>
    isPlainObject(value) &&
    Object.entries({ bytes: isCount, gzip: isCount, brotli: isCount, ...fields }).every(([key, test]) =>
      test(value[key]),
    );

const isNames = isListOf(isText);
const FILE = { name: isText, file: isText, source: isTextOrNull };
const COPY = { version: isTextOrNull, folder: isText, files: isNames, chain: isNames };
const FIELDS: Record<Exclude<keyof SizeSnapshot, 'version'>, Test> = {
  total: isSized(),
  pages: isListOf(isSized({ name: isText, files: isNames })),
  routes: isListOf(isSized({ ...FILE, files: isNames })),
  files: isListOf(isSized(FILE)),
  packages: isListOf(isSized({ name: isText, copies: isListOf(isSized(COPY)) })),
  duplicates: isNames,
  withoutMap: isNames,
};

/** `code` is that of the error for a file which is not JSON. */
export function readJsonFile(file: string, code: string): unknown {
  try {
    return JSON.parse(decodeText(fs.readFileSync(file)).replace(/^\uFEFF/, ''));
  } catch (cause) {
    if (cause instanceof SyntaxError)
      throw new InspectError(code, `${file} is not JSON: ${causeOf(cause)}.`, { cause });
    throw unreadable(file, cause);
  }
}

/** Checks what an earlier run has printed or returned. `origin` names it in messages. */
export function readSnapshot(value: unknown, origin: string): SizeSnapshot {
  const fields = isPlainObject(value) ? value : {};
  if (typeof fields['version'] === 'number' && fields['version'] > 1 && 'total' in fields) {
    throw new InspectError('INVALID_SNAPSHOT', `${origin} is from a newer version of mapchain. Update mapchain.`);
  }
  const [wrong] = Object.entries(FIELDS).find(([key, test]) => !test(fields[key])) ?? [];
  if (wrong === undefined && fields['version'] === 1) return value as SizeSnapshot;
  const cause = `its "${wrong ?? 'version'}" is missing or wrong`;
  throw new InspectError('INVALID_SNAPSHOT', `${origin} is not what "mapchain size --json" prints: ${cause}.`);
}
