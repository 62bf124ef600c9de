// What the plugins ask about the framework of a build.
import fs from 'node:fs';
import path from 'node:path';
import type { Output } from '../../job.ts';
import type { Bundle } from '../../model/types.ts';
import { isThirdParty } from '../vite/core-plugins.ts';
import { type AppConfig, appConfigOf, frameworksOf, hasServer, inputsOf, serversOf } from './recognise.ts';
import type { Framework } from './table.ts';

/** The known framework of the build that has a trait, if there is one. */
export function frameworkWith({ host }: Output, trait: keyof Framework): Framework | undefined {
  return frameworksOf(host.vite, host.inputPlugins).find((framework) => framework[trait]);
}

/** Why the client's sources may hold code that only the server is meant to see, as the start of a sentence. */
export function signOfServerCode(output: Output): string | undefined {
  const { vite } = output.host;
  const framework = frameworkWith(output, 'hasServerCode');
  if (framework) return `${framework.name} keeps server code in the client's source files`;
  const config = vite && appConfigOf(vite);
  const isRendered = config && (hasServer(config) || config.environments['client']?.build['ssrManifest']);
  return isRendered ? "This app has a server, whose code may stand in the client's source files" : undefined;
}

/** Whether a server renders the app under a framework that mapchain does not know. */
export function hasUnknownServer({ host: { vite } }: Output): boolean {
  return vite !== undefined && frameworksOf(vite).length === 0 && hasServer(appConfigOf(vite));
}

/** Whether the config builds a client, and a server that writes its assets. A framework then deploys those too. */
export function deploysServerAssets({ host: { vite } }: Output): boolean {
  const config = vite && appConfigOf(vite);
  return Boolean(config?.['builder'] && serversOf(config).some(([, { build }]) => build['emitAssets']));
}

/** A name for the output, if it is one of several servers, whose files may have the same names. `ssr` needs none. */
export function furtherServerName({ host: { vite, outDir } }: Output): string | undefined {
  const isFurther =
    vite?.config.consumer === 'server' && vite.name !== 'ssr' && serversOf(appConfigOf(vite)).length > 1;
  return isFurther ? path.basename(outDir) : undefined;
}

function hasPagesOrManifest({ root, build: top, environments: { client } }: AppConfig): boolean {
  if (!client || client.build['manifest'] || client.build['ssrManifest']) return true;
  // A server's own run has put its entry in the place of the client's.
  const inputs = top['ssr'] ? [] : inputsOf(client);
  return inputs.length > 0 ? inputs.some((id) => id.endsWith('.html')) : fs.existsSync(path.join(root, 'index.html'));
}

/**
 * The plugin that may take names before they are final and use them where no new name can follow, unless names are
 * known to arrive: under a known framework, in a library, or through pages or a manifest.
 */
export function unknownNameReader({ host: { vite } }: Output): string | undefined {
  const config = vite && appConfigOf(vite);
  if (!config || config.build.lib || frameworksOf(vite).length > 0) return undefined;
  const plugins = [config.plugins, ...Object.values(config.environments).map((each) => each.plugins)].flat();
  const withHook = (...hooks: string[]): string | undefined =>
    plugins.find((plugin) => isThirdParty(plugin) && hooks.some((hook) => plugin[hook]))?.name;
  // `--ssr` alone is no sign of a framework, and that run must decide as the client's run does.
  const isFramework = config['appType'] === 'custom' || (!config.build['ssr'] && hasServer(config));
  const hasWay = hasPagesOrManifest(config);
  if (!isFramework) return hasWay ? undefined : withHook('generateBundle');
  return withHook('generateBundle') ?? withHook('buildApp', 'closeBundle', 'writeBundle');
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
