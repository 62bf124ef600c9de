// A server may be reading the folder meanwhile. So new files come first, then the table that lists them replaces the
// last one in one step, and only then do the files go that the last one listed.
import { NGINX_FOLDER } from '../delivery/routes.ts';
import { DELIVERY_TABLE, type DeliveryTable, encodedFilesOf, formatDeliveryTable } from '../delivery/table.ts';
import { describeFiles } from './describe-files.ts';
import { Run } from './run.ts';
import { survey } from './survey.ts';
import type { Delivered, Delivery } from './types.ts';

/** The copies and deltas that we wrote. Another plugin's copy has an entry of its own. */
export function derivedFilesOf(table: DeliveryTable | undefined): Set<string> {
  return new Set(table ? [...encodedFilesOf(table).keys()].filter((name) => !table.files.has(name)) : []);
}

function fallbackIn(run: Run, files: DeliveryTable['files']): string | null {
  const { fallback } = run.delivery.settings;
  if (fallback === undefined || files.has(fallback)) return fallback ?? null;
  const message = `Option "fallback" names ${fallback}, which the output does not have, so routes get a 404. If another tool writes that page later, run "mapchain finish" after it.`;
  run.tell('warn', 'FALLBACK_MISSING', message);
  return null;
}

/** Returns the names of the files that the servers need in the output. */
async function writeConfigs(run: Run, table: DeliveryTable, unserved: string[]): Promise<Set<string>> {
  const { folder, writeConfig } = run.delivery;
  const names = new Set<string>();
  for (const server of table.settings.servers) {
    const { configsFor } = await import('../servers/index.ts');
    const { files, warnings } = configsFor(server, { table, unserved, read: (name) => folder.bytesOf(name) });
    for (const { place, name, content } of files) {
      if (place === 'output') names.add(name);
      await (place === 'output' ? run.write(name, content) : writeConfig(name, content));
    }
    for (const { code, message } of warnings) run.tell('warn', code, message);
  }
  return names;
}

/** `last` is the table that the folder has from an earlier run. */
export async function deliverFolder(delivery: Delivery, last: DeliveryTable | undefined): Promise<Delivered> {
  const { folder, base, settings } = delivery;
  const run = new Run(delivery);
  const derived = derivedFilesOf(last);
  const found = await survey(run, last, derived);
  const files = await describeFiles(run, found, last).finally(() => run.compressor.close());
  const table = { base, fallback: fallbackIn(run, files), files, settings };
  const encoded = encodedFilesOf(table);
  const stale = new Set([...derived].filter((name) => !encoded.has(name) && !found.candidates.has(name)));
  const unserved = [...new Set([...found.names, ...found.skipped, ...encoded.keys()])].filter(
    (name) => !files.has(name) && !stale.has(name),
  );
  const configs = await writeConfigs(run, table, unserved.sort());
  for (const name of found.names) if (name.startsWith(`${NGINX_FOLDER}/`) && !configs.has(name)) stale.add(name);
  await run.write(DELIVERY_TABLE, formatDeliveryTable(table));
  // Only names from the listing are removed, since a name in the last table could lead through a symlink.
  for (const name of found.names) if (stale.has(name)) folder.remove(name);
  run.result.written.sort();
  return run.result;
}
