import { decodeText } from '@mapchain/core/internal';
import { isScript } from '../build/names.ts';
import type { BuildFile } from '../build/types.ts';
import { checkIntegrity } from './check-integrity.ts';
import type { Inspection } from './inspection.ts';

type Listed = [name: unknown, integrity?: unknown];

const OURS = /^\s*\{\s*"version"\s*:\s*1\s*,\s*"format"\s*:/;

/** Our manifest may have any name, and is known by its start. */
export function isOurManifest(name: string, text: string): boolean {
  return name === 'mapchain-manifest.json' || (OURS.test(text) && text.includes('"entries"'));
}

/** The files that a manifest promises. Throws if it has another shape. */
function listedIn(name: string, text: string): Listed[] {
  if (name === '.vite/manifest.json') {
    const chunks = Object.values(
      JSON.parse(text) as Record<string, { file: string; css?: string[]; assets?: string[] }>,
    );
    return [...new Set(chunks.flatMap(({ file, css = [], assets = [] }) => [file, ...css, ...assets]))].map((each) => [
      each,
    ]);
  }
  if (!isOurManifest(name, text)) return [];
  const { files } = JSON.parse(text) as { files: Record<string, { integrity: string }> };
  return Object.entries(files).map(([file, { integrity }]) => [file, integrity]);
}

function checkManifest(inspection: Inspection, manifest: BuildFile, listed: Listed[]): void {
  const { files, expects } = inspection.build.deploy;
  for (const [name, integrity] of listed) {
    if (typeof name !== 'string') continue;
    const file = files.get(name);
    inspection.checked.references++;
    if (file && typeof integrity === 'string') checkIntegrity(inspection, manifest, file, integrity);
    if (file || expects?.(name)) continue;
    inspection.report('fault', {
      code: 'BROKEN_REFERENCE',
      file: manifest.name,
      target: name,
      cause: `It lists ${name}, which is not in the deploy folder.`,
      remedy: 'Find the plugin or tool that removes or renames that file.',
    });
  }
}

/** Checks the manifests of `hash()` and of Vite against the folder. */
export function checkManifests(inspection: Inspection, isServer: boolean): void {
  for (const file of inspection.build.deploy.files.values()) {
    const bytes = file.name.endsWith('.json') && !file.original ? inspection.readIfText(file) : undefined;
    if (!bytes) continue;
    let listed: Listed[] = [];
    try {
      listed = listedIn(file.name, decodeText(bytes));
    } catch {
      const cause = 'It is damaged, so a server cannot look up files in it.';
      inspection.report('fault', { code: 'INVALID_MANIFEST', file: file.name, cause, remedy: 'Build again.' });
    }
    // A framework moves or drops the assets of its server's build.
    checkManifest(inspection, file, isServer ? listed.filter(([name]) => isScript(String(name))) : listed);
  }
}
