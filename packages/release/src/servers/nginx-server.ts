// The part of nginx's config that belongs to one build. nginx's `if` has no "and", so conditions are joined as text in
// `$mapchain_test`.
import { NGINX_FOLDER } from '../delivery/routes.ts';
import { COPY_ENCODINGS } from '../delivery/table.ts';
import type { ConfigInput } from './config.ts';
import { locations } from './nginx-locations.ts';
import { nameWithPolicy, POLICY, releaseMark } from './nginx-pages.ts';
import { quote, set } from './nginx-syntax.ts';

/** `stored` is the file's place on disk. The variable of an encoding holds the place of that copy. */
const OF_THE_FILE = ['name', 'stored', 'digest', 'bare_policy', ...COPY_ENCODINGS];
const OF_THE_RESPONSE = ['delta', 'delta_encoding', 'delta_tag', 'file', 'encoding', 'etag'];

const HEADER_VARIABLES = {
  'content-type': 'type',
  'cache-control': 'caching',
  'use-as-dictionary': 'match',
  vary: 'vary',
  [POLICY]: 'policy',
};

const chooseCopy = (
  encoding: string,
): string => `    set $mapchain_test "$mapchain_takes_${encoding}$http_range$status";
    if (!-f $document_root/$mapchain_${encoding}) { set $mapchain_test ""; }
    if ($mapchain_test = 1000) { set $mapchain_file $mapchain_${encoding}; set $mapchain_encoding ${encoding}; }`;

export function serverConfig(input: ConfigInput): string {
  const { table } = input;
  const used = new Set([...table.files.values()].flatMap(({ headers }) => Object.keys(headers)));
  const usersOwn = [...used].filter((name) => !Object.hasOwn(HEADER_VARIABLES, name)).sort();
  const variables = new Map(Object.entries(HEADER_VARIABLES));
  for (const [index, name] of usersOwn.entries()) variables.set(name, `h${index}`);

  return `# Written by mapchain for one build. Include it in server { }, and reload nginx after each deploy.

${[...OF_THE_FILE, ...OF_THE_RESPONSE, ...variables.values()].map((each) => set(each, '')).join('\n')}

# These are not in the locations, where they would hide the add_header lines of your server block.
add_header Content-Type $mapchain_sent_type always;
add_header Content-Encoding $mapchain_encoding;
add_header ETag $mapchain_sent_etag;
add_header Last-Modified $mapchain_sent_time;
add_header Cache-Control $mapchain_caching;
add_header Use-As-Dictionary $mapchain_match;
${['vary', POLICY, ...usersOwn].map((name) => `add_header ${quote(name)} $mapchain_${variables.get(name)} always;`).join('\n')}

location = /@mapchain/choose {
    internal;
    if ($request_method !~ "^(?:GET|HEAD)$") { return 405; }

    # The deployed files may be those of another release. Then only a name with a hash vouches for the ETag.
    if (!-f $document_root/$mapchain_stored) { set $mapchain_stored $mapchain_name; set $mapchain_digest ""; }
    set $mapchain_test "$mapchain_stored|$mapchain_caching";
    if (-f $document_root/${releaseMark(table)}) { set $mapchain_test ""; }
    if ($mapchain_test !~ "^$|^${NGINX_FOLDER}/|immutable$") { set $mapchain_digest ""; }
    set $mapchain_test "$mapchain_digest|$mapchain_type";
    if ($mapchain_test ~ "^[|]text/html") { rewrite ^ /@mapchain/other-page last; }

    # Later choices win. A range is taken from the file as it is, and so is an error_page, whose status is not 000.
    set $mapchain_file $mapchain_stored;
${COPY_ENCODINGS.toReversed().map(chooseCopy).join('\n')}
    set $mapchain_test "$http_range$status";
    if (!-f $document_root/$mapchain_delta) { set $mapchain_test ""; }
    if ($mapchain_test = 000) { set $mapchain_file $mapchain_delta; set $mapchain_encoding $mapchain_delta_encoding; }
    if ($mapchain_test != 000) { set $mapchain_delta_tag ""; }

    if ($mapchain_digest != "") { set $mapchain_etag '"$mapchain_digest$mapchain_encoding$mapchain_delta_tag"'; }
    if ($mapchain_is_fresh) { set $mapchain_encoding ""; return 304; }
    rewrite ^ /@mapchain/send last;
}

# A page that this config does not know brings its own policy.
location = /@mapchain/other-page {
    internal;
    set $mapchain_file $mapchain_name;
    if ($mapchain_policy ~ "'sha[0-9]+-") { set $mapchain_policy $mapchain_bare_policy; }
    set $mapchain_test ${nameWithPolicy('$mapchain_name')};
    if (-f $document_root/$mapchain_test) { set $mapchain_file $mapchain_test; set $mapchain_policy $mapchain_bare_policy; }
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

${locations(input, variables).join('\n')}
`;
}
