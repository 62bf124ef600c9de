import type { CodeFrame, TraceResult } from 'mapchain/inspect';
import { element, span } from './element.ts';

/** Safari and Firefox leave the message out of `stack`. */
function stackOf(error: Error): string {
  const { stack = '' } = error;
  return stack.startsWith(String(error)) ? stack : `${error}\n${stack}`;
}

function showLines(id: string, stack: string): void {
  const classOf = (line: string, index: number): string =>
    index === 0 ? 'line message' : line.includes('node_modules/') ? 'line dependency' : 'line';
  element(id).replaceChildren(...stack.split('\n').map((line, index) => span(classOf(line, index), `${line}\n`)));
}

function showCode({ file, line, column, lines }: CodeFrame): void {
  element('place').textContent = `${file}:${line}:${column}`;
  const rows = lines.map(({ line: number, text }) => {
    const gutter = span('gutter', String(number));
    if (number !== line) return span('row', gutter, `${text}\n`);
    return span('row hit', gutter, text.slice(0, column - 1), span('spot', text.slice(column - 1)), '\n');
  });
  element('code').replaceChildren(...rows);
}

async function requestTrace(stack: string, signal: AbortSignal): Promise<TraceResult | undefined> {
  try {
    const response = await fetch('./trace', { method: 'POST', body: stack, signal });
    return response.ok ? await response.json() : undefined;
  } catch {
    return undefined;
  }
}

/** On a small screen the buttons fill the page, and the result lies below them. */
function bringIntoView(): void {
  const topFrame = element('traced').children[1] ?? element('traced');
  if (topFrame.getBoundingClientRect().bottom > innerHeight) element('result').scrollIntoView();
}

/** The last result must not stand under the button that was pressed after it. */
export function hideStack(): void {
  element('result').ariaBusy = 'true';
}

export async function showStack(error: Error, signal: AbortSignal): Promise<void> {
  const stack = stackOf(error);
  const result = await requestTrace(stack, signal);
  if (signal.aborted) return;
  showLines('raw', stack);
  showLines('traced', result?.text ?? 'The tracer did not answer. Start it with `npm run playground`.');
  element('source').hidden = !result?.codeFrame;
  if (result?.codeFrame) showCode(result.codeFrame);
  element('result').ariaBusy = 'false';
  bringIntoView();
}
