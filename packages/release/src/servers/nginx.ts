// nginx reads its config at a reload, and the files at each request. Between a deploy and the reload, the two belong to
// different releases. So the config relies on no file whose content can change under its name:
//
// - A page is sent from a copy that is named after its content, and so always fits its ETag and its policy.
// - If a deploy has removed that copy, the new page is sent without an ETag, and with its own policy in a <meta> tag.
// - Any other file without a hash has its ETag only while the empty file that is named after the release is there.
// - A file that the config does not list is served by its extension, and is revalidated.
import { createHash } from 'node:crypto';
import { urlToPath, pathToUrl } from '@mapchain/core/internal';
import { availableDictionary, etagOf, headersOf, REVALIDATE } from '../delivery/headers.ts';
import { assetFolders, escapeRegExp, NGINX_FOLDER, pathsOf, PRIVATE_NAMES } from '../delivery/routes.ts';
import { COPY_ENCODINGS, type DeliveryTable, type ServedFile } from '../delivery/table.ts';
import { kindOf } from '../file-kinds.ts';
import { type ConfigFile, type ConfigInput, type Configs, sharedHeaders } from './config.ts';
import { httpConfig, literal, quote, set } from './nginx-text.ts';
import { headerOnlyPart, withPolicy } from './page-policy.ts';

const POLICY = 'content-security-policy';
const SUFFIXES = { br: '.br', zstd: '.zst', gzip: '.gz' };
const SEND = 'rewrite ^ /@mapchain/choose last;';

/** Each header has a variable. The first two describe the file, so nginx's error pages do not get them. */
const OWN_HEADERS = ['cache-control', 'use-as-dictionary', 'vary', POLICY];

const isPage = (name: string, { immutable }: ServedFile): boolean => kindOf(name) === 'html' && !immutable;
const copyName = ({ digest }: ServedFile): string => `${NGINX_FOLDER}/${digest.slice(0, 32)}`;

function releaseMark({ files }: DeliveryTable): string {
  const contents = [...files].map(([name, { digest }]) => `${name} ${digest}\n`).sort();
  return `${NGINX_FOLDER}/release-${createHash('sha256').update(contents.join('')).digest('hex').slice(0, 32)}`;
}

function pageFiles(name: string, page: ServedFile, read: ConfigInput['read']): ConfigFile[] {
  const [content, policy] = [read(name), page.headers[POLICY]];
  const files: [string, string | Uint8Array | undefined][] = [
    [copyName(page), content],
    ...page.copies.map(({ encoding, file }): [string, Buffer | undefined] => [
      copyName(page) + SUFFIXES[encoding],
      read(file),
    ]),
    [`${NGINX_FOLDER}/with-policy/${name}.txt`, content && policy ? withPolicy(content, policy) : undefined],
  ];
  return files.flatMap(([each, bytes]) => (bytes === undefined ? [] : { place: 'output', name: each, content: bytes }));
}

function serverConfig({ table, unserved }: ConfigInput): string {
  const { files, fallback } = table;
  const base = urlToPath(table.base);
  const isOwn = (name: string): boolean => OWN_HEADERS.includes(name) || name === 'content-type';
  const usersNames = new Set([...files.values()].flatMap(({ headers }) => Object.keys(headers)));
  const names = [...OWN_HEADERS, ...[...usersNames].filter((name) => !isOwn(name)).sort()];
  const variableOf = (name: string): string => (name === 'content-type' ? 'type' : `h${names.indexOf(name)}`);
  const setHeaders = (headers: Record<string, string>): string[] =>
    Object.entries(headers).map(([name, text]) => set(variableOf(name), text));
  const setFramePolicy = ({ headers }: ServedFile): string[] =>
    headers[POLICY] ? [set('frame_policy', headerOnlyPart(headers[POLICY]))] : [];

  function listed(name: string): string[] {
    const file = files.get(name)!;
    const stored = isPage(name, file) ? copyName(file) : name;
    return [
      set('name', name),
      set('stored', stored),
      set('digest', etagOf(file).slice(1, -1)),
      ...setHeaders(headersOf(file, table.base)),
      ...(isPage(name, file) ? setFramePolicy(file) : []),
      ...file.copies.map(({ encoding, file: copy }) =>
        set(encoding, stored === name ? copy : stored + SUFFIXES[encoding]),
      ),
      ...file.deltas.map((delta) => {
        const offered = `"$mapchain_takes_${delta.encoding}$http_available_dictionary"`;
        const found = [set('delta', delta.file), set('delta_encoding', delta.encoding)];
        found.push(set('delta_tag', delta.dictionary.slice(0, 16)));
        return `set $mapchain_test ${offered}; if ($mapchain_test = "1${availableDictionary(delta)}") { ${found.join(' ')} }`;
      }),
      SEND,
    ];
  }

  /** A file of a later release gets the user's headers that all files in its folder have now. */
  function unlisted(folder: string, orElse: string[]): string[] {
    const inFolder = [...files].filter(([name]) => name.startsWith(folder)).map(([, { headers }]) => headers);
    const { 'content-type': _type, 'cache-control': _caching, vary, ...shared } = sharedHeaders(inFolder);
    const page = [...files].find(([name, file]) => isPage(name, file))?.[1];
    return [
      `if ($uri ~ ${quote(`(?s)^${escapeRegExp(base)}(?<mapchain_path>.*)`)}) { set $mapchain_name $mapchain_path; }`,
      'if ($mapchain_is_private) { return 404; }',
      `if (!-f $document_root/$mapchain_name) { ${orElse.join(' ')} }`,
      'set $mapchain_stored $mapchain_name;',
      'set $mapchain_type $mapchain_usual_type;',
      ...setHeaders({
        ...shared,
        'cache-control': REVALIDATE,
        vary: ['accept-encoding', vary ?? []].flat().join(', '),
      }),
      ...(page ? setFramePolicy(page) : []),
      ...COPY_ENCODINGS.map((each) => `set $mapchain_${each} \${mapchain_name}${SUFFIXES[each]};`),
      SEND,
    ];
  }

  const line = (path: string, body: string[]): string => `location = ${quote(path)} { ${body.join(' ')} }`;
  const block = (head: string, body: string[]): string => `location ${head} {\n    ${body.join('\n    ')}\n}`;
  const addSlash = (url: string): string[] => [
    'absolute_redirect off;',
    `return 308 ${literal(url).slice(0, -1)}$is_args$args";`,
  ];
  const paths = pathsOf(table);
  const folders = [...paths.keys()].filter((path) => path.endsWith('/') && !paths.has(path.slice(0, -1)));
  const isPrivate = new RegExp(PRIVATE_NAMES, 'i');
  const hidden = unserved.filter((name) => !isPrivate.test(name) && !paths.has(name));
  const variables =
    'name stored digest frame_policy type br zstd gzip delta delta_encoding delta_tag file encoding etag';
  const policy = `$mapchain_${variableOf(POLICY)}`;

  return `# Written by mapchain for one build. Include it in server { }, and reload nginx after each deploy.

${[...variables.split(' '), ...names.map(variableOf)].map((each) => set(each, '')).join('\n')}

# These are not in the locations, where they would hide the add_header lines of your server block.
add_header Content-Type $mapchain_sent_type always;
add_header Content-Encoding $mapchain_encoding;
add_header ETag $mapchain_sent_etag;
add_header Last-Modified $mapchain_sent_time;
${names.map((name, index) => `add_header ${quote(name)} $mapchain_h${index}${index < 2 ? '' : ' always'};`).join('\n')}

location = /@mapchain/choose {
    internal;
    if ($request_method !~ "^(?:GET|HEAD)$") { return 405; }

    # The deployed files may be those of another release than this config's.
    if (!-f $document_root/$mapchain_stored) { set $mapchain_stored $mapchain_name; set $mapchain_digest ""; }
    set $mapchain_test "$mapchain_stored|$mapchain_${variableOf('cache-control')}";
    if (-f $document_root/${releaseMark(table)}) { set $mapchain_test ""; }
    if ($mapchain_test !~ "^$|^${NGINX_FOLDER}/|immutable$") { set $mapchain_digest ""; }
    set $mapchain_test "$mapchain_digest|$mapchain_type";
    if ($mapchain_test ~ "^[|]text/html") { rewrite ^ /@mapchain/other-page last; }

    # Later choices win. A range is taken from the file as it is, and so is an error_page.
    set $mapchain_file $mapchain_stored;
${COPY_ENCODINGS.toReversed()
  .map(
    (each) => `    set $mapchain_test "$mapchain_takes_${each}$http_range$status";
    if (!-f $document_root/$mapchain_${each}) { set $mapchain_test ""; }
    if ($mapchain_test = 1000) { set $mapchain_file $mapchain_${each}; set $mapchain_encoding ${each}; }`,
  )
  .join('\n')}
    set $mapchain_test "$http_range$status";
    if (!-f $document_root/$mapchain_delta) { set $mapchain_test ""; }
    if ($mapchain_test = 000) { set $mapchain_file $mapchain_delta; set $mapchain_encoding $mapchain_delta_encoding; }
    if ($mapchain_test != 000) { set $mapchain_delta_tag ""; }

    if ($mapchain_digest != "") { set $mapchain_etag '"$mapchain_digest$mapchain_encoding$mapchain_delta_tag"'; }
    if ($mapchain_is_fresh) { set $mapchain_encoding ""; return 304; }
    rewrite ^ /@mapchain/send last;
}

location = /@mapchain/other-page {
    internal;
    set $mapchain_file $mapchain_name;
    if (${policy} ~ "'sha[0-9]+-") { set ${policy} $mapchain_frame_policy; }
    set $mapchain_test ${NGINX_FOLDER}/with-policy/$mapchain_name.txt;
    if (-f $document_root/$mapchain_test) { set $mapchain_file $mapchain_test; set ${policy} $mapchain_frame_policy; }
    rewrite ^ /@mapchain/send last;
}

location = /@mapchain/send {
    internal;
    types { }
    default_type "";
    etag off;
    if_modified_since off;
    max_ranges 1;
    gzip off;
    rewrite ^ /$mapchain_file break;
}

${block(quote(base), unlisted('', [fallback ? 'rewrite ^ /@mapchain/route last;' : 'return 404;']))}
${assetFolders(table)
  .map((folder) => block(quote(base + folder), unlisted(folder, ['return 404;'])))
  .join('\n')}
${
  fallback
    ? block('= /@mapchain/route', [
        'internal;',
        'if ($mapchain_is_no_route) { return 404; }',
        'if ($mapchain_wants_page = 0) { return 404; }',
        ...listed(fallback),
      ])
    : ''
}

${[
  ...(base === '/' ? [] : [line(base.slice(0, -1), addSlash(table.base))]),
  ...folders.map((path) => line(base + path.slice(0, -1), addSlash(table.base + pathToUrl(path)))),
  ...hidden.map((name) => line(base + name, ['return 404;'])),
  ...[...paths.keys()].sort().map((path) => line(base + path, listed(paths.get(path)!))),
].join('\n')}
`;
}

export function nginxConfigs(input: ConfigInput): Configs {
  const pages = [...input.table.files].filter(([name, file]) => isPage(name, file));
  return {
    files: [
      ...pages.flatMap(([name, page]) => pageFiles(name, page, input.read)),
      { place: 'output', name: releaseMark(input.table), content: '' },
      { place: 'config', name: 'nginx.http.conf', content: httpConfig() },
      { place: 'config', name: 'nginx.server.conf', content: serverConfig(input) },
    ],
    warnings: [],
  };
}
