import { isPlainObject } from '@mapchain/core/internal';
import { checkOptions, is, type Rule, type Rules } from '@mapchain/pipeline';
import type { HtmlAttributes } from '@mapchain/release/tags';

export type { HtmlAttributes };

export type IntegrityAlgorithm = 'sha256' | 'sha384' | 'sha512';

/** A file that a page loads. */
export interface PageFile {
  /** The file's path, relative to the output folder. */
  fileName: string;
  /** The URL by which this page loads the file. */
  url: string;
  /** The value for the `integrity` attribute, if the `integrity` option is on. */
  integrity: string | undefined;
}

/** The argument of a template function. */
export interface TemplateContext {
  fileName: string;
  title: string | undefined;
  /** The files that the page needs, in the order in which to load them. */
  files: { scripts: PageFile[]; preloads: PageFile[]; styles: PageFile[] };
  /** The tags for `files`, as HTML. */
  tags: { head: string; body: string };
  /** Escapes text for use between tags or in a quoted attribute. */
  escape(this: void, text: string): string;
  /**
   * Watches a file that the template reads. A change to it starts a rebuild in watch mode, and reloads the page in the
   * dev server. It takes a path relative to the project root, and returns the absolute path.
   */
  watch(this: void, file: string): string;
}

export interface PageOptions {
  /**
   * The path of an HTML template, or a function that returns the page.
   * @default Vite's own pages, or else a minimal page
   */
  template?: string | ((context: TemplateContext) => string | Promise<string>);
  /**
   * Where the page is written, relative to the output folder. The path may also lead out of that folder, or be
   * absolute.
   * @default 'index.html'
   */
  fileName?: string;
  /**
   * The entries that the page loads, in order. Give their names, or the paths of their input files.
   * @default all entries
   */
  entries?: readonly string[];
  /**
   * Where the script tags go. With `false`, tags are added only at the comments `<!-- mapchain:head -->` and `<!--
   * mapchain:body -->`.
   * @default 'body' if the template has the body comment, or else 'head'
   */
  inject?: 'head' | 'body' | false;
  /**
   * The URL at which the output folder is served. It may contain template code for a server to fill in, such as `{{
   * STATIC_URL }}`.
   * @default Vite's `base`, or else the relative path from the page
   */
  publicPath?: string;
  /**
   * The text of `<title>`.
   * @default the template's own title
   */
  title?: string;
  /**
   * `<meta>` tags by name. A value is the tag's content, or an object of all its attributes. `false` removes the tag of
   * that name.
   * @default {}
   */
  meta?: Record<string, string | false | HtmlAttributes>;
  /**
   * Attributes for `<html>`, `<body>`, and the `<script>` and `<link>` tags that load the bundle.
   * @default {}
   */
  attributes?: { html?: HtmlAttributes; body?: HtmlAttributes; script?: HtmlAttributes; link?: HtmlAttributes };
  /**
   * Adds preload tags for the chunks that the entries import statically, so that the browser fetches them in parallel.
   * @default true
   */
  preload?: boolean;
  /**
   * Removes comments and needless whitespace from the page. Pass a function to use your own minifier.
   * @default false
   */
  minify?: boolean | ((html: string) => string | Promise<string>);
  /**
   * Adds Subresource Integrity hashes, with which the browser checks scripts, style sheets, preloads and lazy chunks.
   * `true` means `'sha384'`.
   * @default false
   */
  integrity?: boolean | IntegrityAlgorithm;
  /**
   * Prepares the page for a Content Security Policy. `true` reports the hashes that the policy needs for the page's
   * inline scripts. `'strict-dynamic'` also reports the hashes of the script files, for a policy that allows no script
   * by its URL. `{ nonce }` instead puts a placeholder on the tags, which your server fills in.
   * @default false
   */
  csp?: boolean | 'strict-dynamic' | { nonce: string };
}

export interface HtmlOptions extends PageOptions {
  /**
   * Writes several pages, one for each item. An item inherits the options that it does not set.
   * @default one page
   */
  pages?: readonly PageOptions[];
}

function recordOf(expected: string, accepts: (key: string, value: unknown) => boolean): Rule {
  return {
    expected,
    accepts: (record) => isPlainObject(record) && Object.entries(record).every(([key, value]) => accepts(key, value)),
  };
}

const attributes = recordOf(
  'an object from attribute names to strings, numbers or booleans',
  (name, value) => /^[\w:.@-]+$/.test(name) && ['string', 'number', 'boolean', 'undefined'].includes(typeof value),
);

const filePath: Rule = {
  expected: 'the path of a file',
  accepts: (value) => typeof value === 'string' && !/(?:^|[/\\])\.{0,2}$/.test(value),
};

const withNonce: Rule = {
  ...is.shape({ nonce: { expected: 'a placeholder', accepts: (value) => is.string.accepts(value) && value !== '' } }),
  expected: '{ nonce }',
  accepts: (value) => isPlainObject(value) && Object.values(value).some((field) => field !== undefined),
};

const PAGE_RULES: Rules<PageOptions> = {
  template: is.either(filePath, is.function),
  fileName: filePath,
  entries: is.arrayOf(is.string),
  inject: is.oneOf('head', 'body', false),
  publicPath: is.string,
  title: is.string,
  meta: recordOf(
    'an object from names to strings, objects of attributes or false',
    (_name, value) => value === false || typeof value === 'string' || attributes.accepts(value),
  ),
  attributes: is.shape({ html: attributes, body: attributes, script: attributes, link: attributes }),
  preload: is.boolean,
  minify: is.either(is.boolean, is.function),
  integrity: is.oneOf(true, false, 'sha256', 'sha384', 'sha512'),
  csp: is.either(is.oneOf(true, false, 'strict-dynamic'), withNonce),
};

const RULES: Rules<HtmlOptions> = { ...PAGE_RULES, pages: is.arrayOf(is.shape(PAGE_RULES)) };

export interface ResolvedOptions {
  /** For the pages that the host wrote and no item of `pages` names. */
  shared: PageOptions;
  /** The pages that the user described. `undefined` leaves it to the host which pages there are. */
  pages: PageOptions[] | undefined;
  /** Whether any option could change a page. */
  isSet: boolean;
  /** Whether any page may get integrity values. A policy that allows scripts only by their hashes needs them too. */
  hasIntegrity: boolean;
  hasCsp: boolean;
  /** Whether any page has an option that the links for Vite's lazy chunks must follow. */
  reachesLazyFiles: boolean;
}

function defined<Value extends object>(value: Value): Value {
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)) as Value;
}

export function resolveOptions(options: HtmlOptions): ResolvedOptions {
  checkOptions('html', options, RULES);
  const { pages, ...common } = defined(options);
  const { template, fileName, entries, ...shared } = common;
  const describesPage = [template, fileName, entries].some((value) => value !== undefined);
  const all = [shared, ...(pages ?? [])];
  const hasIntegrity = all.some(({ integrity, csp }) => integrity || (csp && typeof csp !== 'object'));
  const changesLinks = ({ publicPath, preload, attributes: { script, link } = {} }: PageOptions): boolean =>
    preload === false || [publicPath, script, link].some((value) => value !== undefined);
  return {
    shared,
    hasIntegrity,
    reachesLazyFiles: hasIntegrity || all.some(changesLinks),
    hasCsp: all.some((page) => page.csp),
    pages:
      pages?.map((page) => ({
        ...common,
        ...defined(page),
        meta: { ...common.meta, ...page.meta },
        attributes: { ...common.attributes, ...page.attributes },
      })) ?? (describesPage ? [common] : undefined),
    isSet: pages !== undefined || Object.entries(common).some(([key, value]) => value !== false || key === 'preload'),
  };
}
