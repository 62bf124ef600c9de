// Makes the table's entry for each file that is served, and writes the copies and deltas that the entry lists.
import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import { unpack } from '../compression.ts';
import type { DeliveryTable, ServedFile } from '../delivery/table.ts';
import { isText, kindOf } from '../file-kinds.ts';
import type { PageFolder } from '../finish/written-page.ts';
import { sha256 } from '../naming/digest.ts';
import { POOL_THREADS } from './compressor.ts';
import { copiesOf, usableEncodings } from './copies.ts';
import { deltaEncoding, deltasOf } from './deltas.ts';
import { allowPage, contentTypeOf, headerRules } from './file-headers.ts';
import { linkedMapsOf } from './list-files.ts';
import type { Run } from './run.ts';
import type { Candidate, Survey } from './survey.ts';

/** A larger file is never held in memory, and gets no copies. */
const LARGEST = 128 * 2 ** 20;

async function digestOfFile(file: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of fs.createReadStream(file)) hash.update(chunk as Buffer);
  return hash.digest('hex');
}

/** Works on the largest files first, so that the cores finish together. It ends only when no work is under way. */
async function forEach(files: Candidate[], work: (file: Candidate) => Promise<void>): Promise<void> {
  const queue = files.toSorted((a, b) => b.size - a.size).values();
  const lanes = Array.from({ length: Math.max(os.availableParallelism(), POOL_THREADS) }, async () => {
    for (const file of queue) await work(file);
  });
  await Promise.allSettled(lanes);
  await Promise.all(lanes);
}

export async function describeFiles(
  run: Run,
  { candidates, copies, predecessors }: Survey,
  last: DeliveryTable | undefined,
): Promise<Map<string, ServedFile>> {
  const { folder, settings } = run.delivery;
  const [encodings, rules] = [usableEncodings(run), await headerRules(settings)];
  const encoding = settings.deltas ? await deltaEncoding(run) : undefined;
  const read = (name: string): Buffer => fs.readFileSync(folder.pathOf(name));
  const pages: PageFolder = { pages: [], has: (name) => candidates.has(name), read, isHashed: () => false };
  const files = new Map<string, ServedFile>();
  const linked = new Set<string>();

  async function describe({
    name,
    size,
    isHashed,
    digest: namedFor,
    isMap,
    match,
    original,
  }: Candidate): Promise<void> {
    const content = size > LARGEST ? undefined : read(name);
    const digest = content ? sha256(content) : await digestOfFile(folder.pathOf(name));
    // A map can change under its name, and so has a file that another tool edited after it was named.
    const immutable = original ? files.get(original)!.immutable : isHashed && !isMap && (namedFor ?? digest) === digest;
    const headers = Object.assign({}, ...rules.map((rule) => rule.matches(name) && rule.headers));
    const file: ServedFile = {
      type: contentTypeOf(name, content),
      size,
      digest,
      immutable,
      copies: [],
      deltas: [],
      headers,
    };
    files.set(name, file);
    if (!content || original) return;
    if (isText(name) && !isUtf8(content) && unpack(content)) {
      const message = `${name} is compressed under its own name, and browsers will not be able to read it. Have the plugin that compressed it write a copy beside it, or remove that plugin.`;
      run.tell('warn', 'COMPRESSED_IN_PLACE', message);
    }
    const source = { name, content, digest };
    if (kindOf(name) === 'html') await allowPage(file.headers, source, pages);
    if (kindOf(name) === 'js' || kindOf(name) === 'css') for (const map of linkedMapsOf(name, content)) linked.add(map);
    // An uploader that deletes the maps would leave their copies behind.
    file.copies = await copiesOf(run, source, isMap ? [] : encodings, copies.get(name));
    if (!immutable || !match) return;
    file.match = match;
    const limit = Math.min(size, ...file.copies.map((copy) => copy.size));
    if (encoding) file.deltas = await deltasOf(run, source, predecessors.get(name) ?? [], encoding, limit);
    else if (last?.files.get(name)?.digest === digest) {
      // A later version of Node has made and checked these.
      const wanted = new Set(predecessors.get(name)?.map((each) => sha256(read(each))));
      const { deltas } = last.files.get(name)!;
      file.deltas = deltas.filter(
        (each) => wanted.has(each.dictionary) && folder.bytesOf(each.file)?.length === each.size,
      );
    }
  }

  const all = [...candidates.values()];
  await forEach(
    all.filter(({ isMap, original }) => !isMap && !original),
    describe,
  );
  // A map that no file links to is hidden, and is not meant for visitors.
  await forEach(
    all.filter(({ name, isMap, original }) => isMap && !original && linked.has(name)),
    describe,
  );
  await forEach(
    all.filter(({ original }) => original && files.has(original)),
    describe,
  );

  for (const { glob } of rules.filter(({ matches }) => ![...files.keys()].some((name) => matches(name)))) {
    const message = `The glob "${glob}" in "headers" matches no file that is served. It is matched against names in the output folder, such as "assets/**" or "**/*.html".`;
    run.tell('warn', 'HEADERS_UNMATCHED', message);
  }
  return files;
}
