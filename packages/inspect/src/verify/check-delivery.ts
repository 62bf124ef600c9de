// Whether `mapchain-delivery.json` still describes the folder. A static host never reads it, so these are warnings.
import {
  decodeDelta,
  DELIVERY_TABLE,
  type DeliveryTable,
  type Delta,
  type EncodedFile,
  isServableName,
  parseDeliveryTable,
  takesDictionary,
} from '@mapchain/release/delivery';
import { headOf } from '../build/content.ts';
import { isForVisitors } from '../build/roles.ts';
import type { BuildFile, Folder } from '../build/types.ts';
import { causeOf } from '../inspect-error.ts';
import type { Inspection } from './inspection.ts';
import { count } from './wording.ts';

const remedy = 'Run `mapchain finish` on the folder after the last step that changes it.';

export function readTable(inspection: Inspection, { files }: Folder): DeliveryTable | undefined {
  const file = files.get(DELIVERY_TABLE);
  const bytes = file && inspection.read(file);
  try {
    return bytes && parseDeliveryTable(bytes);
  } catch (error) {
    const finding = { file: DELIVERY_TABLE, cause: causeOf(error), remedy: 'A server cannot use the table as it is.' };
    inspection.report('fault-in-folder', { code: 'INVALID_MANIFEST', ...finding });
    return undefined;
  }
}

function checkEntries(inspection: Inspection, { files }: Folder, table: DeliveryTable): void {
  const report = (target: string, cause: string): void =>
    inspection.report('warning', {
      code: 'STALE_TABLE',
      file: DELIVERY_TABLE,
      target,
      cause,
      remedy: files.get(target)?.linkedOut ? `Replace the symlink with a copy. ${remedy}` : remedy,
    });
  const check = ({ file: name, size }: Omit<EncodedFile, 'encoding'>, digest?: string): void => {
    const listed = files.get(name);
    const file = listed?.stored?.[0] ?? listed;
    if (file?.name !== name) {
      // A deploy may leave maps out.
      if (!name.endsWith('.map')) report(name, `It lists ${name}, which is not in the deploy folder.`);
      return;
    }
    const fits = (form: BuildFile): boolean => (digest ? inspection.sha256Of(form) === digest : form.size() === size);
    if (inspection.attempt(file, () => [file, listed!].some(fits)) !== false) return;
    report(name, `It describes other bytes than ${name} has now.`);
  };
  for (const [name, { size, digest, copies, deltas }] of table.files) {
    check({ file: name, size }, digest);
    for (const each of [...copies, ...deltas]) check(each);
  }
  // A map can have any name, and the table leaves out those that no file links to.
  const maps = new Set(inspection.scores.map(({ map }) => map));
  for (const file of files.values()) {
    if (table.files.has(file.name) || maps.has(file.name) || !isForVisitors(file) || !isServableName(file.name))
      continue;
    report(file.name, `It does not list ${file.name}, so a server that goes by the table will not send that file.`);
  }
}

async function checkDeltas(inspection: Inspection, { files }: Folder, table: DeliveryTable): Promise<void> {
  const all = [...table.files].flatMap(([name, { deltas }]) => deltas.map((delta) => ({ name, ...delta })));
  const byDigest = new Map(Array.from(table.files, ([name, { digest }]) => [digest, files.get(name)]));
  const decodable = new Set<Delta['encoding']>();
  for (const encoding of new Set(all.map((delta) => delta.encoding))) {
    if (await takesDictionary(encoding)) decodable.add(encoding);
  }
  const unchecked: string[] = [];
  for (const { name, encoding, dictionary, file } of all) {
    const [delta, target, earlier] = [files.get(file), files.get(name), byDigest.get(dictionary)];
    if (!delta || !target) continue;
    const read = (each: BuildFile): Uint8Array => inspection.read(each) ?? new Uint8Array();
    // A delta starts with the digest of its dictionary, which can be checked on any version of Node.
    let isSound = inspection.attempt(delta, () => headOf(delta, 40).includes(Buffer.from(dictionary, 'hex')));
    if (isSound && !decodable.has(encoding)) unchecked.push(file);
    // Browsers still have the earlier file, whatever has become of it here.
    else if (isSound && earlier && inspection.sha256Of(earlier) === dictionary) {
      isSound = (await decodeDelta(read(delta), read(earlier), encoding))?.equals(read(target)) ?? false;
    }
    if (isSound !== false) continue;
    const cause = `It is a delta that does not decode to ${name}, and a returning visitor gets it in the place of that file.`;
    inspection.report('warning', { code: 'STALE_DELTA', file, target: name, cause, remedy });
  }
  if (unchecked.length === 0) return;
  inspection.report('warning', {
    code: 'UNCHECKED_COPY',
    file: unchecked[0]!,
    cause: `This version of Node cannot decode deltas, so it did not check ${count(unchecked.length, 'delta')}.`,
    remedy: 'Run the check with Node 24.15 or later.',
  });
}

/** `folder` has the kept files too. */
export async function checkDelivery(inspection: Inspection, folder: Folder, table: DeliveryTable): Promise<void> {
  checkEntries(inspection, folder, table);
  await checkDeltas(inspection, folder, table);
}
