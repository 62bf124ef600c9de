// One file that visitors download: its bytes in each encoding, and its headers.
import { isText, kindOf } from '@mapchain/release';
import { availableDictionary, headersOf, type ServedFile } from '@mapchain/release/delivery';
import { isOnlyCompressed } from '../build/copies.ts';
import { looksHashed } from '../build/names.ts';
import type { BuildFile } from '../build/types.ts';
import { judgeAnswer } from './judge-answer.ts';
import { type Answer, ENCODINGS } from './client.ts';
import { judgeCaching, judgeOthers, judgeType, judgeValidator, variesBy } from './judge-headers.ts';
import { judgePolicy } from './judge-policy.ts';
import type { GetOptions, Problem, Site } from './site.ts';

/** Servers do not compress what fits into one packet anyway. */
const COMPRESSED_FROM = 1500;

type Ask = (headers: GetOptions['headers']) => Promise<Answer | undefined>;

function encodingProblem(level: Problem['level'], cause: string, remedy: string): Problem {
  return { level, code: 'WRONG_ENCODING', cause, remedy };
}

/** Without a table, a name may have a hash that does not look like one. Only a wrong guess about code is worth a warning. */
function isHashed({ inspection }: Site, name: string, listed: ServedFile | undefined): boolean | undefined {
  if (listed) return listed.immutable;
  if (inspection.hashed.has(name) || (kindOf(name) !== 'html' && looksHashed(name))) return true;
  return kindOf(name) === 'other' || /[.-][\w-]{8,}\.\w+$|immutable\//.test(name) ? undefined : false;
}

function checkHeaders(site: Site, { name }: BuildFile, answer: Answer): void {
  const { headers } = answer;
  const listed = site.table?.files.get(name);
  const expected = listed ? headersOf(listed, site.base.pathname) : {};
  const isAsConfigured = listed !== undefined && headers['cache-control'] === expected['cache-control'];
  site.report(
    name,
    judgeType(name, headers, expected['content-type']),
    !isAsConfigured && judgeCaching(name, headers, isHashed(site, name, listed)),
    kindOf(name) === 'html' && judgeValidator(headers),
    ...judgeOthers(headers, expected),
  );
}

/** A server and a cache keep each encoding apart, so one can be stale while the others are right. */
async function findEncodingProblem(site: Site, file: BuildFile, first: Answer, ask: Ask): Promise<Problem | undefined> {
  const listed = site.table?.files.get(file.name);
  const copies = listed?.copies.map(({ encoding }) => encoding).filter((each) => ENCODINGS.includes(each)) ?? [];
  if (first.encoding === 'identity') {
    if (file.size() < COMPRESSED_FROM || (copies.length === 0 && !isText(file.name))) return undefined;
    const remedy = 'Turn on compression in the server, or have it send the copies that deliver() writes.';
    return encodingProblem('warning', 'The site sends it uncompressed.', remedy);
  }
  const unused: string[] = [];
  for (const encoding of new Set(['identity', 'gzip', ...copies])) {
    const answer = encoding === first.encoding ? first : await ask({ 'accept-encoding': encoding });
    if (!answer) return undefined;
    const problem = judgeAnswer(site, file, answer, [encoding]);
    if (problem) return problem;
    if (answer.encoding !== encoding && copies.some((each) => each === encoding)) unused.push(encoding);
  }
  if (!variesBy(first.headers, 'accept-encoding')) {
    const cause =
      'The site compresses it without "Vary: Accept-Encoding", so a cache may pass it to a client that cannot decode it.';
    return encodingProblem('warning', cause, 'Have the server send that header.');
  }
  if (unused.length === 0) return undefined;
  const cause = `The folder has a copy of it in ${unused.join(' and ')}, and the site does not send that encoding.`;
  return encodingProblem('warning', cause, 'Have the server send the copies, or leave them out of "deliver.compress".');
}

async function findDeltaProblem(site: Site, file: BuildFile, ask: Ask): Promise<Problem | undefined> {
  const deltas = site.table?.files.get(file.name)?.deltas ?? [];
  const askWith = (dictionary: string): ReturnType<Ask> =>
    ask({
      'accept-encoding': [...ENCODINGS, 'dcb', 'dcz'].join(', '),
      'available-dictionary': availableDictionary({ dictionary }),
    });
  let isUsed = true;
  for (const { dictionary, encoding, file: name } of deltas) {
    const [answer, delta] = [await askWith(dictionary), site.build.deploy.files.get(name)];
    if (!answer || !delta) return undefined;
    const isDelta = answer.encoding === encoding;
    const problem = judgeAnswer(site, isDelta ? delta : file, answer, [...ENCODINGS, encoding]);
    if (problem) return problem;
    if (isDelta && !variesBy(answer.headers, 'available-dictionary')) {
      const cause =
        'The site sends a delta for it without "Vary: Available-Dictionary", so a cache may pass it to a browser that cannot decode it.';
      return encodingProblem('fault', cause, 'Have the server and each cache in front of it vary by that header.');
    }
    isUsed &&= isDelta;
  }
  // This comes last, to catch a cache that has just stored a delta. A browser with an unknown dictionary must get the file.
  const unknown = deltas.length > 0 && (await askWith('0'.repeat(64)));
  const problem = unknown ? judgeAnswer(site, file, unknown, ENCODINGS) : undefined;
  if (problem || isUsed) return problem;
  const cause =
    'The folder has a delta for it, and the site sends the whole file to a browser that could use that delta.';
  return encodingProblem(
    'warning',
    cause,
    'Serve the folder with serveBuild or a config from deliver(), or turn "deliver.deltas" off.',
  );
}

export async function checkFile(site: Site, file: BuildFile): Promise<void> {
  const { name } = file;
  const size = site.inspection.attempt(file, () => file.size());
  if (size === undefined) return;
  const isPage = kindOf(name) === 'html';
  // Visitors ask for `about/`, and a cache keeps that apart from `about/index.html`.
  let at = name.replace(/(?<=^|\/)index\.html$/, '');
  const ask: Ask = (headers) => site.get(name, { size, at, headers, keepAll: isPage });
  let answer = await ask({});
  if (at !== name && (answer?.status === 404 || answer?.status === 403)) {
    at = name;
    answer = await ask({});
  }
  // Hosting services keep such a page for the status that it is named after.
  if (!answer || (name.endsWith(`${answer.status}.html`) && answer.status >= 400)) return;
  // `data.json.gz` may be no copy of a deleted file, but data that the app loads under that name.
  if (answer.status === 404 && isOnlyCompressed(file) && kindOf(name) === 'other') return;
  const problem = judgeAnswer(site, file, answer, ENCODINGS);
  // The site works without its maps.
  if (name.endsWith('.map')) return site.report(name, problem && { ...problem, level: 'warning' });
  site.report(name, problem, ...(isPage && answer.status === 200 ? judgePolicy(answer) : []));
  if (problem?.level === 'fault') return;
  checkHeaders(site, file, answer);
  if (problem) return;
  site.report(name, await findEncodingProblem(site, file, answer, ask), await findDeltaProblem(site, file, ask));
}
