// Names in the table become paths, and its values become headers and lines of configs. So all of it is checked.
import { isPlainObject } from '@mapchain/core/internal';
import { parseVersioned } from '../versioned-json.ts';
import {
  COPY_ENCODINGS,
  DELIVERY_TABLE,
  DELTA_ENCODINGS,
  type DeliveryTable,
  faultOfHeader,
  SERVERS,
} from './table.ts';

type Check = (value: unknown) => boolean;

const matches =
  (pattern: RegExp): Check =>
  (value) =>
    typeof value === 'string' && pattern.test(value);
const oneOf =
  (choices: readonly unknown[]): Check =>
  (value) =>
    choices.includes(value);
const arrayOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const shape =
  (fields: Record<string, Check>): Check =>
  (value) =>
    isPlainObject(value) && Object.entries(fields).every(([key, check]) => check(value[key]));

/** Whether the table can hold this name: it stays inside its folder on every system, and has no control character. */
export const isServableName: Check = (name) =>
  typeof name === 'string' && !/^[a-z]:|[\\\p{Cc}]|(?:^|\/)\.{0,2}(?:\/|$)/iu.test(name);

const isBoolean = oneOf([true, false]);
const isOptionalText: Check = (value) => value === undefined || typeof value === 'string';
const isSize: Check = (value) => Number.isSafeInteger(value) && (value as number) >= 0;
const isDigest = matches(/^[\da-f]{64}$/);
const isPrintable = matches(/^[ -~]+$/);
const isHeaders: Check = (value) =>
  isPlainObject(value) && Object.entries(value).every(([name, text]) => !faultOfHeader(name, text));

const isFile = shape({
  type: isPrintable,
  size: isSize,
  digest: isDigest,
  immutable: isBoolean,
  copies: arrayOf(shape({ encoding: oneOf(COPY_ENCODINGS), file: isServableName, size: isSize })),
  deltas: arrayOf(
    shape({ encoding: oneOf(DELTA_ENCODINGS), file: isServableName, size: isSize, dictionary: isDigest }),
  ),
  match: (value) => value === undefined || isPrintable(value),
  headers: isHeaders,
});

const isTable = shape({
  base: matches(/^\/(?:[!-~]*\/)?$/),
  fallback: (value) => value === null || isServableName(value),
  files: (value) =>
    isPlainObject(value) && Object.entries(value).every(([name, file]) => isServableName(name) && isFile(file)),
  settings: shape({
    compress: arrayOf(oneOf(COPY_ENCODINGS)),
    deltas: isBoolean,
    headers: arrayOf((pair) => Array.isArray(pair) && typeof pair[0] === 'string' && isHeaders(pair[1])),
    servers: arrayOf(oneOf(SERVERS)),
    fallback: isOptionalText,
    configDir: isOptionalText,
  }),
});

/** Throws an error that names the file if the table is damaged, or from a later version of mapchain. */
export function parseDeliveryTable(content: Uint8Array): DeliveryTable {
  const json = parseVersioned(DELIVERY_TABLE, content, isTable);
  const { base, fallback, settings } = json as unknown as DeliveryTable;
  return { base, fallback, settings, files: new Map(Object.entries(json['files'] as object)) };
}

/** The folder's table, if it has one. Throws if that is damaged. */
export function readTable(folder: { bytesOf(name: string): Uint8Array | undefined }): DeliveryTable | undefined {
  const bytes = folder.bytesOf(DELIVERY_TABLE);
  return bytes && parseDeliveryTable(bytes);
}
