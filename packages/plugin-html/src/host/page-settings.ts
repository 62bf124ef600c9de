// Vite's options for pages. Vite applies them to the pages that it builds, and html() to those made from a template.
import type { BundleFile, Output } from '@mapchain/pipeline';
import type { Tag, UrlAttributes } from '@mapchain/release/page';

interface AssetSource {
  srcAttributes?: string[];
  srcsetAttributes?: string[];
  filter?(data: { key: string; value: string; attributes: Record<string, string> }): boolean;
}

interface HtmlSettings {
  cspNonce?: string;
  additionalAssetSources?: Record<string, AssetSource>;
}

type DependencyResolver = (file: string, deps: string[], context: { hostId: string; hostType: 'html' }) => string[];

function settingsOf({ host }: Output): HtmlSettings {
  return (host.vite?.config['html'] as HtmlSettings | undefined) ?? {};
}

/** `html.cspNonce`. */
export function hostNonceOf(output: Output): string | undefined {
  return settingsOf(output).cspNonce;
}

/** The attributes of a tag that `html.additionalAssetSources` declares to hold URLs. */
export function furtherUrlAttributes(output: Output, tag: Tag): UrlAttributes | undefined {
  const source = settingsOf(output).additionalAssetSources?.[tag.name];
  if (!source) return undefined;
  const attributes = Object.fromEntries([...tag.attributes].map(([key, { value }]) => [key, value]));
  const isWanted = (key: string): boolean =>
    key in attributes && (source.filter?.({ key, value: attributes[key]!, attributes }) ?? true);
  return { url: source.srcAttributes?.filter(isWanted), srcset: source.srcsetAttributes?.filter(isWanted) };
}

/** Whether the tag has the attribute that tells Vite to leave its URLs alone. */
export function isIgnoredTag({ host }: Output, tag: Tag): boolean {
  return host.vite !== undefined && tag.attributes.has('vite-ignore');
}

/** Those of an entry's static imports that `build.modulePreload` has the page `pageName` preload. */
export function hostPreloads(
  { host }: Output,
  pageName: string,
  entry: BundleFile,
  imports: BundleFile[],
): BundleFile[] {
  const setting = host.vite?.config.build['modulePreload'] as
    | false
    | { resolveDependencies?: DependencyResolver }
    | undefined;
  if (setting === false) return [];
  if (!setting?.resolveDependencies) return imports;
  const names = imports.map(({ name }) => name);
  const wanted = setting.resolveDependencies(entry.name, names, { hostId: pageName, hostType: 'html' });
  return wanted.flatMap((name) => imports[names.indexOf(name)] ?? []);
}

/** Fills in `%VITE_NAME%` and the other variables of `import.meta.env`. `escape` is applied to each value. */
export function fillVariables({ host }: Output, text: string, escape: (value: string) => string): string {
  const { env, define } = (host.vite?.config ?? {}) as Record<'env' | 'define', Record<string, unknown> | undefined>;
  if (!env) return text;
  return text.replace(/%(\w+)%/g, (written, name: string) => {
    const defined = define?.[`import.meta.env.${name}`];
    if (defined === undefined) return Object.hasOwn(env, name) ? escape(String(env[name])) : written;
    // A value in `define` is code, so a string there has quotes of its own.
    const code = typeof defined === 'string' ? defined : JSON.stringify(defined);
    return escape(/^"(?:[^"\\]|\\["\\/bfnrtu])*"$/.test(code) ? (JSON.parse(code) as string) : code);
  });
}
