// Engines count lines and columns from 1. Playwright, Puppeteer and the DevTools protocol count them from 0, and a test
// may print such a location in any form. Where the form does not tell which it is, the script does.
import type { Lines } from '../lines.ts';
import { countedFromOne, type FoundFrame } from './found-frame.ts';
import type { GeneratedPosition } from './types.ts';

interface Script {
  code: Lines;
  /** Whether a mapping starts at this offset. */
  hasMappingAt(offset: number): boolean;
}

function countsFromZero({ generated, mayCountFromZero }: FoundFrame, script: Script): boolean {
  if (generated.line === 0) return true;
  const offsetOf = ({ line, column }: GeneratedPosition): number | undefined =>
    script.code.offset(line - 1, column! - 1);
  const [asGiven, fromZero] = [offsetOf(generated), offsetOf(countedFromOne(generated))];
  if (fromZero === undefined) return false;
  // A console message is located at its method, such as `log`.
  const isInConsole = (offset: number | undefined): boolean =>
    offset !== undefined && script.code.text.endsWith('console.', offset);
  if (isInConsole(fromZero)) return !isInConsole(asGiven);
  const isMapped = (offset: number | undefined): boolean => offset !== undefined && script.hasMappingAt(offset);
  return mayCountFromZero === true && isMapped(fromZero) && !isMapped(asGiven);
}

/** The frame, with its position counted from 1. */
export function countFromOne(frame: FoundFrame, script: Script | undefined): FoundFrame {
  const isFromZero = script ? countsFromZero(frame, script) : frame.generated.line === 0;
  return isFromZero ? { ...frame, generated: countedFromOne(frame.generated) } : frame;
}
