import { decodeText, encodingOf } from '@mapchain/core/internal';
import { InspectError } from '../inspect-error.ts';
import { readable, textOfBytes } from './log/log-bytes.ts';
import type { Stack } from './types.ts';

type ErrorLike = Partial<Pick<AggregateError, 'stack' | 'name' | 'message' | 'cause' | 'errors'>>;

function isErrorLike(value: unknown): value is ErrorLike & { stack: string } {
  return typeof (value as ErrorLike | undefined)?.stack === 'string';
}

function describe(error: unknown, seen: Set<unknown>): string {
  if (!isErrorLike(error)) return String(error);
  if (seen.has(error)) return '[circular]';
  seen.add(error);
  const { stack, message, name = 'Error', cause, errors } = error;
  // Firefox and Safari leave the message out of the stack.
  const own = message && !stack.includes(message) ? `${name}: ${message}\n${stack}` : stack;
  const causes = [...(cause === undefined ? [] : [cause]), ...(Array.isArray(errors) ? errors : [])];
  return [own, ...causes.map((each) => describe(each, seen))].join('\nCaused by: ');
}

function decode(bytes: Uint8Array): string {
  if (encodingOf(bytes) !== 'utf-8') return decodeText(bytes);
  return readable(textOfBytes(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength))).replace(/^\uFEFF/, '');
}

export function stackText(stack: Stack): string {
  if (typeof stack === 'string') return stack;
  if (stack instanceof Uint8Array) return decode(stack);
  if (isErrorLike(stack)) return describe(stack, new Set());
  throw new InspectError('INVALID_OPTION', `The stack must be a string, bytes or an Error, not ${typeof stack}.`);
}
