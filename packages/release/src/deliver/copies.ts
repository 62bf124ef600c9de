// The compressed copies of a file. Where another plugin has made one that holds the same content, that one is used.
import { type Compression, hasCodec, unpack } from '../compression.ts';
import { type Copy, COPY_ENCODINGS, type CopyEncoding, SUFFIXES } from '../delivery/table.ts';
import { isCompressed, kindOf } from '../file-kinds.ts';
import type { Run, Source } from './run.ts';

const FORMATS: Record<CopyEncoding, Compression> = { br: 'brotli', zstd: 'zstd', gzip: 'gzip' };

/** Those of the encodings in the settings that this version of Node can write. */
export function usableEncodings(run: Run): CopyEncoding[] {
  const { compress } = run.delivery.settings;
  const usable = compress.filter((encoding) => hasCodec(FORMATS[encoding]));
  if (usable.length < compress.length) {
    const message = `Node ${process.versions.node} has no Zstandard, so no .zst copies were written. Use Node 22.15 or later.`;
    run.tell('warn', 'ZSTD_UNSUPPORTED', message);
  }
  return usable;
}

/** The format in which the file `name` holds `content`, if it does. */
function formatOf({ delivery }: Run, name: string, content: Buffer): Compression | undefined {
  const bytes = delivery.folder.bytesOf(name);
  const unpacked = bytes && unpack(bytes);
  return unpacked?.content.equals(content) ? unpacked.format : undefined;
}

/** `others` has the files that we did not write and whose names are those of copies of this file, with their sizes. */
export async function copiesOf(
  run: Run,
  { name, content, digest }: Source,
  encodings: readonly CopyEncoding[],
  others: ReadonlyMap<string, number> = new Map(),
): Promise<Copy[]> {
  const formats = new Map(Array.from(others.keys(), (file) => [file, formatOf(run, file, content)]));
  const copies: Copy[] = [];
  for (const encoding of COPY_ENCODINGS) {
    const format = FORMATS[encoding];
    const [adopted] = [...formats].find(([file, each]) => each === format && others.get(file)! < content.length) ?? [];
    if (adopted) copies.push({ encoding, file: adopted, size: others.get(adopted)! });
    if (adopted || !encodings.includes(encoding) || isCompressed(name)) continue;
    const file = name + SUFFIXES[encoding];
    // A copy of a script, a style sheet or a page that holds other content is stale. `data.json.gz` may be the user's.
    if (others.has(file) && (formats.get(file) || kindOf(name) === 'other')) {
      const message = `${file} is not the ${encoding} copy of ${name}, so that file is served without one. Rename or remove ${file}.`;
      if (formats.get(file) !== format) run.tell('warn', 'COPY_NAME_TAKEN', message);
      continue;
    }
    const bytes = await run.cached([digest, encoding], async () =>
      formatOf(run, file, content) === format
        ? run.delivery.folder.bytesOf(file)!
        : run.compressor.pack(content, format),
    );
    const isSmaller = bytes.length < content.length;
    if (isSmaller || others.has(file)) await run.writeEncoded(file, bytes);
    if (isSmaller) copies.push({ encoding, file, size: bytes.length });
  }
  return copies;
}
