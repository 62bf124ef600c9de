// The part of nginx's config that is the same for every build.
import { NEVER_ROUTES, PRIVATE_NAMES } from '../delivery/routes.ts';
import { COPY_ENCODINGS, DELTA_ENCODINGS } from '../delivery/table.ts';
import { CONTENT_TYPES } from '../delivery/types.ts';
import { ASSET_EXTENSIONS } from '../file-kinds.ts';
import { quote } from './nginx-syntax.ts';

const map = (source: string, variable: string, rows: string[]): string =>
  `map ${source} $mapchain_${variable} {\n${rows.map((row) => `    ${row};\n`).join('')}}`;
const regExp = (source: string): string => quote(`~*${source}`);

/** The first row that matches decides. */
function acceptsMap(encoding: string, isCopy: boolean): string {
  const listed = (name: string): string => `(?:^|,) *${name} *`;
  const rows = [encoding, ...(isCopy ? ['\\*'] : [])].flatMap((name) => [
    `${regExp(`${listed(name)}; *q=0(?:\\.0*)? *(?:,|$)`)} 0`,
    `${regExp(`${listed(name)}(?:[,;]|$)`)} 1`,
  ]);
  return map('$http_accept_encoding', `takes_${encoding}`, [...rows, 'default 0']);
}

function typeRows(): string[] {
  const isAsset = new RegExp(`^(?:${ASSET_EXTENSIONS})$`);
  return Object.entries(CONTENT_TYPES).flatMap(([extension, type]) =>
    isAsset.test(extension) ? `~*\\.${extension}$ "${type}${type.startsWith('text/') ? '; charset=utf-8' : ''}"` : [],
  );
}

/** It knows nothing of a build, so several sites in one nginx can share it. */
export const httpConfig = (): string => `# Written by mapchain. Include it in http { }. It is the same for every build.

geo $mapchain_dollar {
    default "$";
}

${COPY_ENCODINGS.map((each) => acceptsMap(each, true)).join('\n')}
${DELTA_ENCODINGS.map((each) => acceptsMap(each, false)).join('\n')}

# Whether the browser has this version. A weak validator counts too.
${map('"$mapchain_etag $http_if_none_match"', 'is_fresh', [`${quote(String.raw`~^("[^"]+") (?:\*$|.*\1)`)} 1`, 'default 0'])}

# For a file that the config does not list.
${map('$mapchain_name', 'is_private', ['volatile', `${regExp(PRIVATE_NAMES)} 1`, 'default 0'])}
${map('$mapchain_name', 'is_no_route', [`${regExp(NEVER_ROUTES)} 1`, 'default 0'])}
${map('"$http_accept|$mapchain_name"', 'wants_page', [
  `${regExp(String.raw`^[^|]*text/html`)} 1`,
  `${regExp(String.raw`^(?:\*/\*)?\|(?:.*/)?[^./]*$`)} 1`,
  'default 0',
])}
${map('$mapchain_name', 'usual_type', ['volatile', ...typeRows(), 'default application/octet-stream'])}

# nginx's own error pages, and the responses of your other locations, keep these headers as they are.
${map('$sent_http_content_type', 'sent_type', ['"" $mapchain_type', 'default ""'])}
${map('$mapchain_file', 'sent_etag', ['"" $sent_http_etag', 'default $mapchain_etag'])}
${map('$mapchain_file', 'sent_time', ['"" $sent_http_last_modified', 'default ""'])}
`;
