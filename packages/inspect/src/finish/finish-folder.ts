// All new content is worked out before the first file is written, so bad input leaves the folder as it was. Each file is
// then replaced in one step, and the build's record goes last, so a second run completes one that was interrupted.
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { kindOf, pack, unpack, writeAtomically } from '@mapchain/release';
import {
  CSP_FILE,
  FINISH_RECORD,
  finishPages,
  hashListText,
  parseFinishRecord,
  parseHashList,
} from '@mapchain/release/edit';
import { whyNotUnpacked } from '../build/copies.ts';
import { looksHashed } from '../build/names.ts';
import type { BuildFile, Folder } from '../build/types.ts';
import { groupBy } from '../group-by.ts';
import { causeOf, InspectError, reading } from '../inspect-error.ts';
import type { FinishResult } from './types.ts';

const readOrFail = (file: BuildFile): Uint8Array => reading(file.name, () => file.read());

function parseIfThere<Value>({ files }: Folder, name: string, parse: (bytes: Uint8Array) => Value): Value | undefined {
  const file = files.get(name);
  const bytes = file && readOrFail(file);
  try {
    return bytes && parse(bytes);
  } catch (cause) {
    throw new InspectError('UNREADABLE', causeOf(cause), { cause });
  }
}

/** The bytes that one form of a file must get to hold `content`, or `undefined` if it holds that already. */
async function bytesFor(form: BuildFile, content: Uint8Array): Promise<Uint8Array | undefined> {
  const bytes = readOrFail(form);
  // A plugin may have compressed a file under its own name.
  const unpacked = form.original !== undefined || !isUtf8(bytes) ? unpack(bytes) : undefined;
  if (Buffer.compare(unpacked?.content ?? bytes, content) === 0) return undefined;
  if (unpacked) return pack(content, unpacked.format);
  if (form.original === undefined) return content;
  const message = `${form.name} ${whyNotUnpacked(bytes)}, so it cannot be kept in step with ${form.original}. Remove it, or build again.`;
  throw new InspectError('UNREADABLE', message);
}

async function writeOrFail(file: BuildFile, write: () => Promise<void>): Promise<void> {
  await write().catch((cause: unknown) => {
    const message = `Cannot write ${file.name}: ${causeOf(cause)}. Make the folder writable, and run the command again.`;
    throw new InspectError('WRITE_FAILED', message, { cause });
  });
}

export async function finishFolder(folder: Folder): Promise<FinishResult> {
  const { files } = folder;
  const read = (name: string): Uint8Array => readOrFail(files.get(name)!);
  const all = [...files.values()];
  const allPages = all.filter(({ name, original }) => kindOf(name) === 'html' && !original);
  // Others may share the place that a symlink leads to, so nothing there is changed, and no page there is trusted.
  const pages = allPages.flatMap(({ name, linkedOut }) => (linkedOut ? [] : name));
  const list = parseIfThere(folder, CSP_FILE, parseHashList);
  const models = parseIfThere(folder, FINISH_RECORD, parseFinishRecord) ?? [];
  const view = { pages, read, has: (name: string) => files.has(name), isHashed: looksHashed };
  const { contents, hashes, styles, changedFiles } = finishPages(view, list, models);
  if (list && hashes.size + styles.size > 0) {
    const merged = { hashes: new Map([...list.hashes, ...hashes]), styles: new Map([...list.styles, ...styles]) };
    contents.set(CSP_FILE, hashListText({ ...list, ...merged }));
  }

  // A tool that changes a file leaves its copies behind, also where the file itself needs no repair. The copies of a
  // script come first, since the pages' old values are all that tells a second run of its change.
  const copiesOf = groupBy(all, ({ original }) => original);
  const writes = new Map<BuildFile, Uint8Array>();
  for (const name of [...changedFiles, ...pages, ...(list ? [CSP_FILE] : [])]) {
    const forms = new Set([...(files.get(name)!.stored ?? [files.get(name)!]), ...(copiesOf.get(name) ?? [])]);
    if (!contents.has(name) && forms.size === 1) continue;
    const content = Buffer.from(contents.get(name) ?? read(name));
    for (const form of forms) {
      const bytes = await bytesFor(form, content);
      if (bytes) writes.set(form, bytes);
    }
  }

  const linked = [...allPages, ...writes.keys()].filter(({ linkedOut }) => linkedOut);
  for (const file of linked) writes.delete(file);
  for (const [file, bytes] of writes) await writeOrFail(file, () => writeAtomically(file.path, bytes));
  for (const file of all.filter(({ name, original }) => (original ?? name) === FINISH_RECORD)) {
    await writeOrFail(file, () => fs.promises.rm(file.path, { force: true }));
  }
  const warnings = changedFiles.map((file) => ({
    code: 'FILE_CHANGED',
    file,
    message:
      `${file} has changed since the build, and the pages now have the integrity value of its new content.` +
      (looksHashed(file)
        ? ' The hash in its name is false, so caches can serve stale bytes. Make that change during the build.'
        : ''),
  }));
  for (const { name: file } of linked) {
    const message = `${file} was left as it is, because it lies behind a symlink that leads out of the folder. Replace the link with a copy, and run the command again.`;
    warnings.push({ code: 'LINKED_FILE', file, message });
  }
  return { pages: pages.length, written: Array.from(writes.keys(), ({ name }) => name).sort(), warnings };
}
