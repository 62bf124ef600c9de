// What the plugins ask about the framework of a build.
import fs from 'node:fs';
import path from 'node:path';
import type { Bundle } from '../../model/types.ts';
import type { Output } from '../contract/host-output.ts';
import type { Inlining } from './inlining.ts';
import { appConfigOf, frameworksOf, hasServer } from './recognise.ts';
import type { Framework } from './table.ts';

/** The known framework of the build that has a trait, if there is one. */
export function frameworkWith({ host }: Output, trait: keyof Framework): Framework | undefined {
  return frameworksOf(host.vite, host.inputPlugins).find((framework) => framework[trait]);
}

/** What a framework copies from this output into its pages, and the framework's name. */
export function inliningOf(output: Output): (Inlining & { framework: string }) | undefined {
  const { vite } = output.host;
  const framework = vite?.name === 'client' ? frameworkWith(output, 'inlining') : undefined;
  return framework && { ...framework.inlining!(appConfigOf(vite!).plugins), framework: framework.name };
}

/** Whether a server renders the app under a framework that mapchain does not know. */
export function hasUnknownServer({ host: { vite } }: Output): boolean {
  return vite !== undefined && frameworksOf(vite).length === 0 && hasServer(appConfigOf(vite));
}

/** Who renders the pages of an app whose bundle has none, if that is known: a framework, or the user's server. */
export function pageWriterOf(output: Output, { files }: Bundle): string | undefined {
  if (files.some(({ kind, asset }) => kind === 'html' && !asset?.names.length)) return undefined;
  return frameworkWith(output, 'writesPages')?.name ?? (hasUnknownServer(output) ? "the app's server" : undefined);
}

/** Whether the output is a browser extension, whose pages may hold no inline script. */
export function isExtension(output: Output, { files }: Bundle): boolean {
  if (frameworkWith(output, 'isForExtensions')) return true;
  const publicDir = output.host.vite?.config.publicDir;
  const copied = publicDir && path.join(publicDir, 'manifest.json');
  const manifest =
    files.find(({ name }) => name === 'manifest.json')?.content ??
    (copied && fs.existsSync(copied) ? fs.readFileSync(copied, 'utf8') : '');
  return typeof manifest === 'string' && manifest.includes('"manifest_version"');
}
