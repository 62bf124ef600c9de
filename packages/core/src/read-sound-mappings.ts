// The fast path of `readMappings`. Nearly all maps are valid, sorted and made of small numbers. This reads those, with
// nothing but integers in its loop, and gives up at the first doubt. `readMappings` then uses its slower reader, which
// says what is wrong.
import { COMMA, DIGITS, SEMICOLON } from './base64.ts';

/** Five digits make 24 bits, so a sum that starts below this bound cannot overflow. */
const BOUND = 2 ** 29;

/**
 * Fills `segments` and `lines` from `text`, which must end with a semicolon. Returns how many numbers it put into
 * `segments`, or -1 if it gave up.
 */
export function readSoundMappings(
  text: Uint8Array,
  sourceCount: number,
  nameCount: number,
  segments: Int32Array,
  lines: number[],
): number {
  // The engine keeps local constants in registers, but looks up an import each time.
  const [digits, comma, semicolon] = [DIGITS, COMMA, SEMICOLON];
  let size = 0;
  let count = 0;
  let column = 0;
  let source = 0;
  let line = 0;
  let originalColumn = 0;
  let name = 0;
  let fields = 0;
  let previous = semicolon;

  for (let at = 0; at < text.length; at++) {
    let digit = digits[text[at]!]!;
    if (digit < comma) {
      let value = digit & 31;
      for (let shift = 5; digit >= 32; shift += 5) {
        digit = digits[text[++at]!]!;
        if (digit >= comma || shift > 20) return -1;
        value |= (digit & 31) << shift;
      }
      const sign = value & 1;
      const step = ((value >> 1) ^ (0 - sign)) + sign;
      if (fields === 0) {
        if (step < 0) return -1;
        column += step;
      } else if (fields === 1) source += step;
      else if (fields === 2) line += step;
      else if (fields === 3) originalColumn += step;
      else name += step;
      fields++;
      continue;
    }
    if (digit > semicolon) return -1;
    if (fields === 0) {
      if (digit === comma || previous === comma) return -1;
    } else {
      const all = column | source | line | originalColumn | name;
      if (all < 0 || all >= BOUND || size + 5 > segments.length) return -1;
      if (fields !== 1 && (fields < 4 || fields > 5 || source >= sourceCount)) return -1;
      if (fields === 5 && name >= nameCount) return -1;
      segments[size] = column;
      segments[size + 1] = fields === 1 ? -1 : source;
      segments[size + 2] = fields === 1 ? -1 : line;
      segments[size + 3] = fields === 1 ? -1 : originalColumn;
      segments[size + 4] = fields === 5 ? name : -1;
      size += 5;
      count++;
      fields = 0;
    }
    previous = digit;
    if (digit === semicolon) {
      lines.push(count);
      column = 0;
    }
  }
  return size;
}
