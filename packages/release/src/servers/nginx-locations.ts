// A location for each URL of the build. It only sets variables that describe the file, and `nginx-server.ts` has the
// code that acts on them. nginx's `map` would be shorter, but it ignores case, and its limits are the user's to set.
import { escapeRegExp, pathToUrl, urlToPath } from '@mapchain/core/internal';
import { availableDictionary, etagOf, headersOf, REVALIDATE } from '../delivery/headers.ts';
import { assetFolders, pathsOf, PRIVATE_NAMES } from '../delivery/routes.ts';
import { COPY_ENCODINGS, type DeliveryTable, type Delta, type ServedFile, SUFFIXES } from '../delivery/table.ts';
import { type ConfigInput, sharedHeaders, varyOf } from './config.ts';
import { copyName, headerOnlyPart, isPage, POLICY } from './nginx-pages.ts';
import { literal, quote, set } from './nginx-syntax.ts';

/** The variable for each header's value, without its prefix. */
export type HeaderVariables = ReadonlyMap<string, string>;

const SEND = 'rewrite ^ /@mapchain/choose last;';
const NOT_FOUND = 'return 404;';
/** For a URL without a location, for which nginx would serve the root as it is. `location /` stays free for the user. */
const OUTSIDE_BASE = 'try_files /@mapchain/none =404;';

const setHeaders = (headers: Record<string, string>, variables: HeaderVariables): string[] =>
  Object.entries(headers).map(([name, text]) => set(variables.get(name)!, text));

const setBarePolicy = ({ headers }: ServedFile): string => set('bare_policy', headerOnlyPart(headers[POLICY] ?? ''));

function offerDelta(delta: Delta): string {
  const { file, encoding, dictionary } = delta;
  const chosen = [set('delta', file), set('delta_encoding', encoding), set('delta_tag', dictionary.slice(0, 16))];
  const test = `set $mapchain_test "$mapchain_takes_${encoding}$http_available_dictionary";`;
  return `${test} if ($mapchain_test = "1${availableDictionary(delta)}") { ${chosen.join(' ')} }`;
}

function listedFile(name: string, { files, base }: DeliveryTable, variables: HeaderVariables): string[] {
  const file = files.get(name)!;
  const copy = isPage(name, file) ? copyName(file) : undefined;
  return [
    set('name', name),
    set('stored', copy ?? name),
    set('digest', etagOf(file).slice(1, -1)),
    ...setHeaders(headersOf(file, base), variables),
    ...(copy ? [setBarePolicy(file)] : []),
    ...file.copies.map((each) => set(each.encoding, copy ? copy + SUFFIXES[each.encoding] : each.file)),
    ...file.deltas.map(offerDelta),
    SEND,
  ];
}

/** A file of another release gets those of the user's headers that all files in its folder have in this one. */
function unlistedFile(folder: string, ifMissing: string, table: DeliveryTable, variables: HeaderVariables): string[] {
  const inFolder = [...table.files].filter(([name]) => name.startsWith(folder));
  const { 'content-type': _type, ...shared } = sharedHeaders(inFolder.map(([, { headers }]) => headers));
  const page = inFolder.find(([name, file]) => isPage(name, file));
  const pattern = quote(`(?s)^${escapeRegExp(urlToPath(table.base))}(?<mapchain_path>.*)`);
  return [
    `if ($uri ~ ${pattern}) { set $mapchain_name $mapchain_path; }`,
    `if ($mapchain_is_private) { ${NOT_FOUND} }`,
    `if (!-f $document_root/$mapchain_name) { ${ifMissing} }`,
    'set $mapchain_stored $mapchain_name;',
    'set $mapchain_type $mapchain_usual_type;',
    ...setHeaders({ ...shared, 'cache-control': REVALIDATE, vary: varyOf(shared) }, variables),
    ...(page ? [setBarePolicy(page[1])] : []),
    ...COPY_ENCODINGS.map((each) => `set $mapchain_${each} \${mapchain_name}${SUFFIXES[each]};`),
    SEND,
  ];
}

const redirectTo = (url: string): string[] => [
  'absolute_redirect off;',
  `return 308 ${literal(url).slice(0, -1)}$is_args$args";`,
];

const line = (path: string, body: string[]): string => `location = ${quote(path)} { ${body.join(' ')} }`;
const block = (head: string, body: string[]): string => `location ${head} {\n    ${body.join('\n    ')}\n}\n`;

export function locations({ table, unserved }: ConfigInput, variables: HeaderVariables): string[] {
  const { fallback } = table;
  const base = urlToPath(table.base);
  const paths = pathsOf(table);
  const folders = [...paths.keys()].filter((path) => path.endsWith('/') && !paths.has(path.slice(0, -1)));
  const isPrivate = new RegExp(PRIVATE_NAMES, 'i');
  const hidden = unserved.filter((name) => !isPrivate.test(name) && !paths.has(name));
  const route = fallback && [
    'internal;',
    `if ($mapchain_is_no_route) { ${NOT_FOUND} }`,
    `if ($mapchain_wants_page = 0) { ${NOT_FOUND} }`,
    ...listedFile(fallback, table, variables),
  ];
  return [
    block(quote(base), unlistedFile('', route ? 'rewrite ^ /@mapchain/route last;' : NOT_FOUND, table, variables)),
    ...assetFolders(table).map((each) => block(quote(base + each), unlistedFile(each, NOT_FOUND, table, variables))),
    ...(route ? [block('= /@mapchain/route', route)] : []),
    ...(base === '/' ? [] : [OUTSIDE_BASE, line(base.slice(0, -1), redirectTo(table.base))]),
    ...folders.map((path) => line(base + path.slice(0, -1), redirectTo(table.base + pathToUrl(path)))),
    ...hidden.map((name) => line(base + name, [NOT_FOUND])),
    ...[...paths.keys()].sort().map((path) => line(base + path, listedFile(paths.get(path)!, table, variables))),
  ];
}
