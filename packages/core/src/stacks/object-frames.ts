// Frames that are objects, as `ErrorEvent`, Sentry and stack parsers make them: in JSON, on one line or many, or as
// Node prints an object. The text need not be whole or valid, so it is read as tokens and not parsed.
import { type Field, fieldFrame, valueOf } from './field-frame.ts';
import { countedFromOne, type FoundFrame } from './found-frame.ts';
import { isScriptName } from './location.ts';
import { segmentsOf } from './script-urls.ts';
import { unescaped, type View } from './view.ts';

const FILE_KEYS = [
  'abspath',
  'filename',
  'source',
  'sourcefile',
  'sourceurl',
  'file',
  'script',
  'scripturl',
  'src',
  'url',
];
const LINE_KEYS = ['lineno', 'linenumber', 'line'];
const COLUMN_KEYS = ['colno', 'columnno', 'columnnumber', 'column', 'col'];
const NAME_KEYS = ['function', 'functionname', 'methodname', 'func'];
const KEYS = new Set([...FILE_KEYS, ...LINE_KEYS, ...COLUMN_KEYS, ...NAME_KEYS, 'scriptid']);

const HAS_COLUMN = /\bcol(?:umn)?[_-]?(?:no|number)?\\*["']?\s*:/i;
const TOKEN = /[{}"]|(?<=[:,{[]\s{0,40})'|(?<![\w$])[\w$]+/g;
const COLON = /\s*:\s*/y;

/** The offset behind the string that opens at `start`, or -1 if its line ends first. */
function endOfString(text: string, start: number): number {
  for (let at = start + 1; at < text.length && text[at] !== '\n'; at += text[at] === '\\' ? 2 : 1) {
    if (text[at] === text[start]) return at + 1;
  }
  return -1;
}

function contentOf(view: View, start: number, end: number): View {
  return unescaped({
    ...view,
    text: view.text.slice(start + 1, end - 1),
    rawStart: (offset) => view.rawStart(start + 1 + offset),
    rawEnd: (offset) => view.rawEnd(start + 1 + offset),
  });
}

function frameOf(fields: Map<string, Field>): FoundFrame[] {
  const all = (keys: string[]): Field[] => keys.flatMap((key) => fields.get(key) ?? []);
  const number = (keys: string[]): Field | undefined => all(keys).find((field) => /^\d{1,9}$/.test(valueOf(field)));
  const scripts = all(FILE_KEYS).filter((field) => isScriptName(valueOf(field)));
  const [line, column] = [number(LINE_KEYS), number(COLUMN_KEYS)];
  // The DevTools protocol has the same keys, but counts from 0.
  if (!scripts[0] || !line || !column || fields.has('scriptid')) return [];
  const baseName = (field: Field): string | undefined => segmentsOf(valueOf(field)).at(-1);
  const files = scripts.filter((field) => baseName(field) === baseName(scripts[0]!));
  const name = all(NAME_KEYS).find((field) => field.view !== line.view && valueOf(field) !== '');
  const isByUrl = files.length === 1 && files[0] === fields.get('url') && !fields.has('lineno') && !fields.has('colno');
  const [secondLine, secondColumn] = [fields.get('line'), fields.get('column')];
  // Only Playwright has both pairs of keys. It counts from 0.
  if (isByUrl && secondLine && secondColumn && secondLine !== line && secondColumn !== column) {
    const frame = fieldFrame({ files, line, column, name, copies: [secondLine, secondColumn] });
    return [{ ...frame, generated: countedFromOne(frame.generated) }];
  }
  return [{ ...fieldFrame({ files, line, column, name }), mayCountFromZero: isByUrl }];
}

export function objectFrames(view: View, depth = 0): FoundFrame[] {
  const { text } = view;
  if (depth > 4 || !HAS_COLUMN.test(text)) return [];
  const frames: FoundFrame[] = [];
  /** The fields so far of each object that is open. Most have none. */
  const objects: (Map<string, Field> | undefined)[] = [];
  const set = (name: string, field: Field): void => {
    if (objects.length > 0) (objects[objects.length - 1] ??= new Map()).set(name, field);
  };
  const tokens = new RegExp(TOKEN);
  let key = '';
  let valueStart = -1;
  let noStringUntil = 0;
  for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
    const { 0: first, index: start } = token;
    if (first === '{') objects.push(undefined);
    const closed = first === '}' && objects.pop();
    if (closed) frames.push(...frameOf(closed));
    if (first === '{' || first === '}') continue;
    const isString = first === '"' || first === "'";
    if (isString && start < noStringUntil) continue;
    const end = isString ? endOfString(text, start) : tokens.lastIndex;
    if (end === -1) {
      noStringUntil = text.indexOf('\n', start) >>> 0;
      continue;
    }
    tokens.lastIndex = COLON.lastIndex = end;
    if (start === valueStart && KEYS.has(key)) {
      const content = isString ? contentOf(view, start, end) : undefined;
      if (content) set(key, { view: content, start: 0, end: content.text.length });
      else if (/^\d/.test(first)) set(key, { view, start, end });
    } else if (COLON.test(text)) {
      key = text
        .slice(start, end)
        .replace(/["'_-]/g, '')
        .toLowerCase();
      valueStart = COLON.lastIndex;
    } else if (isString && text.slice(start, end).includes('{')) {
      for (const frame of objectFrames(contentOf(view, start, end), depth + 1)) frames.push(frame);
    }
  }
  return frames;
}
