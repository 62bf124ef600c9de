import { printable } from '../printable.ts';
import type { FoundFrame } from './found-frame.ts';
import { editOf, type View } from './view.ts';

/** A value in the log: the part of a view that holds it. */
export interface Field {
  view: View;
  start: number;
  end: number;
}

export interface Fields {
  /** The first one is looked up. The others are copies of it, such as a full URL beside a path. */
  files: Field[];
  line: Field;
  column?: Field;
  name?: Field;
  /** The line and the column once more, under other keys. */
  copies?: [line: Field, column: Field];
}

export const valueOf = ({ view, start, end }: Field): string => view.text.slice(start, end);

/** A frame whose parts stand apart. Each is replaced where it stands, so the record keeps its form. */
export function fieldFrame({ files, line, column, name, copies }: Fields): FoundFrame {
  const all = [...files, line, column, name, ...(copies ?? [])].filter((field) => field !== undefined);
  return {
    generated: {
      file: valueOf(files[0]!),
      line: Number(valueOf(line)),
      // Old browsers give `onerror` the column 0 when they know none.
      ...(column && Number(valueOf(column)) > 0 && { column: Number(valueOf(column)) }),
      ...(name && { name: valueOf(name) }),
    },
    form: 'fields',
    start: Math.min(...all.map(({ view, start }) => view.rawStart(start))),
    end: Math.max(...all.map(({ view, end }) => view.rawEnd(end))),
    rewrite({ original }) {
      const values: [Field | undefined, string | number | null | undefined][] = [
        ...files.map((file): [Field, string] => [file, original.file]),
        [line, original.line],
        [column, original.column],
        [name, original.name],
        [copies?.[0], original.line],
        [copies?.[1], original.column],
      ];
      return values
        .flatMap(([field, value]) =>
          field && value ? editOf(field.view, field.start, field.end, printable(String(value))) : [],
        )
        .sort((a, b) => a.start - b.start);
    },
  };
}
