// Renders a page for Vite's dev server. It goes through the same steps as in a build, with a bundle whose files are the
// sources themselves, each named by the URL at which the dev server has it.
import path from 'node:path';
import { relativePath } from '@mapchain/core/internal';
import type { Bundle, BundleFile } from '@mapchain/pipeline';
import { isStyleSource, namedInputs } from '@mapchain/pipeline/entries';
import { kindOf } from '@mapchain/release';
import { encode } from '@mapchain/release/page';
import { configureServer, type DevRequest } from '../host/dev-server.ts';
import { isFile } from '../host/pages.ts';
import { outputFolderOf, watchFile } from '../host/template-files.ts';
import type { PageOptions } from '../options.ts';
import { edit } from '../page/page.ts';
import { replaceBase, serverBaseOf } from '../page/server-base.ts';
import { createSite } from '../page/site.ts';
import { publicFolderOf } from '../page/urls.ts';
import { protectTags } from '../steps/protect-tags.ts';
import { fillPage } from './fill-page.ts';
import { pageFrom } from './open-page.ts';
import { findTemplateAssets, readPage } from './read-template.ts';
import { isInputPage } from './template-assets.ts';

function assetFile({ nameOf }: DevRequest, source: string, ownName: string): BundleFile {
  const asset = { names: [ownName], originalFileNames: [source] };
  return { hostName: undefined, name: nameOf(source), kind: kindOf(ownName), content: '', asset };
}

function entryFile(request: DevRequest, name: string, source: string): BundleFile {
  if (isStyleSource(source)) return assetFile(request, source, `${name}.css`);
  const links = { imports: [], dynamicImports: [], css: [], assets: [] };
  const chunk = {
    name,
    isEntry: true,
    isDynamicEntry: false,
    facadeModuleId: source,
    moduleIds: () => [],
    preliminaryName: `${name}.js`,
    ...links,
  };
  return { hostName: undefined, name: request.nameOf(source), kind: 'js', content: '', chunk };
}

/** Inputs that are given as a list may share a name, and a virtual one has no path. */
function sourceOrName({ chunk }: BundleFile, name: string): string {
  const source = chunk?.facadeModuleId ?? '';
  return path.isAbsolute(source) ? source : name;
}

/** The page for a request, unless that is one of Vite's own, which Vite serves. */
function findPage({ output, names }: DevRequest, pages: readonly PageOptions[]): [string, PageOptions] | undefined {
  const outDir = outputFolderOf(output);
  for (const name of names.filter((each) => kindOf(each) === 'html' && !each.startsWith('../'))) {
    const page = pages.find(
      ({ fileName = 'index.html' }) => relativePath(outDir, path.resolve(outDir, fileName)) === name,
    );
    const own = path.join(output.root, name);
    const template = page?.template ?? own;
    const isOwn =
      typeof template === 'string' && path.resolve(output.root, template) === own && isInputPage(output, { template });
    if (page ? isOwn : isFile(own)) return undefined;
    if (page) return [name, page];
  }
  return undefined;
}

async function renderDevPage(
  request: DevRequest,
  pages: readonly PageOptions[],
): Promise<string | Uint8Array | undefined> {
  const [name, given] = findPage(request, pages) ?? [];
  if (!name || !given) return undefined;
  const { output } = request;
  const outDir = outputFolderOf(output);
  if (typeof given.template === 'string') watchFile(output, given.template);
  const inputs = namedInputs(output).filter(([, id]) => kindOf(id) !== 'html');
  const entries = await Promise.all(
    inputs.map(async ([entry, id]) => entryFile(request, entry, await request.resolve(id))),
  );
  const assets = (await findTemplateAssets(output, outDir, given)).map((file) =>
    assetFile(request, watchFile(output, file), path.basename(file)),
  );
  const bundle: Bundle = {
    root: output.root,
    outDir,
    format: 'es',
    isWrite: false,
    files: [...entries, ...assets],
    outside: [],
  };
  const site = createSite(output, bundle, []);

  // A page that is an input has the tags for its scripts already. Vite puts its base in front of a leading slash.
  const all = isInputPage(output, given) ? [] : inputs.map(([entry], index) => sourceOrName(entries[index]!, entry));
  const options = { ...given, entries: given.entries ?? all, publicPath: '/', integrity: false };
  const plan = { name, isOutside: false, options };
  const { text, encoding } = await readPage(site, plan);
  const base = serverBaseOf(given.publicPath) ?? publicFolderOf({ options: given });
  const page = pageFrom(site, plan, {
    text: base && !base.startsWith('.') ? replaceBase(text, base, '/') : text,
    encoding,
  });
  fillPage(page);
  edit(page, protectTags(page));
  return encode({ text: await request.transform(name, page.markup.text), encoding });
}

export function servePages(context: unknown, server: unknown, pages: readonly PageOptions[]): (() => void) | undefined {
  return configureServer(context, server, (request) => renderDevPage(request, pages));
}
