import { kindOf } from '@mapchain/release';
import { decode, scan } from '@mapchain/release/page';
import type { BuildFile } from '../build/types.ts';
import type { Answer } from './client.ts';
import type { Problem, Site } from './site.ts';

const REMEDIES: Record<number, string> = {
  401: 'If the site uses basic authentication, put the user name and the password into the address.',
  429: 'The site limits the rate of requests. Lower --concurrency.',
};

function judgeStatus({ base }: Site, { status, headers, url }: Answer): Problem | undefined {
  if (status === 200) return undefined;
  const problem = { level: 'fault', code: 'MISSING_ON_SITE' } as const;
  const target = status < 400 && headers.location ? URL.parse(headers.location, url.href) : null;
  if (!target) {
    const remedy =
      REMEDIES[status] ?? `Deploy the whole folder, and check that ${base} is the address at which it is served.`;
    return { ...problem, cause: `The site answers with the status ${status}.`, remedy };
  }
  if (target.origin === base.origin) {
    return {
      ...problem,
      cause: 'The site redirects the request again and again.',
      remedy: "Check the server's redirects.",
    };
  }
  const cause = `The site redirects the request to ${target.protocol}//${target.host}, which was not contacted.`;
  return { ...problem, cause, remedy: 'If the site lives there, give that address to --url.' };
}

/** A server gives each answer a nonce of its own. */
function withoutNonces(bytes: Uint8Array): string {
  return decode(bytes).text.replace(/\snonce=(?:"[^"]*"|'[^']*'|[^\s>]*)|'nonce-[^']*'/g, '');
}

function judgeBytes({ inspection }: Site, file: BuildFile, { digest, start, encoding }: Answer): Problem | undefined {
  const fits = (form: BuildFile): boolean => (inspection.sha256Of(form) ?? digest) === digest;
  if (fits(file)) return undefined;
  const page = kindOf(file.name) === 'html' ? inspection.read(file) : undefined;
  if (page && withoutNonces(page) === withoutNonces(start)) return undefined;
  if (start[0] === 0x1f && start[1] === 0x8b) {
    const cause = `The site sends it compressed ${encoding === 'identity' ? 'without a Content-Encoding' : 'twice'}.`;
    const remedy = 'Have the server send each compressed copy as it is, with its Content-Encoding.';
    return { level: 'fault', code: 'WRONG_ENCODING', cause, remedy };
  }
  if (!page && /^\s*<(?:!doctype html|html)/i.test(start.toString('latin1'))) {
    const cause = 'The site sends an HTML page in its place, so the file is probably not deployed.';
    return { level: 'fault', code: 'MISSING_ON_SITE', cause, remedy: 'Deploy the whole folder.' };
  }
  const markup = page && scan(decode(page).text);
  const isTemplate = markup !== undefined && markup.text !== markup.blanked;
  return {
    level: isTemplate ? 'warning' : 'fault',
    code: 'WRONG_BYTES',
    cause: `The site sends other bytes than the folder has${encoding === 'identity' ? '' : `, in the encoding ${encoding}`}.`,
    remedy: isTemplate
      ? 'If the server fills in this page, ignore this warning. Otherwise deploy the folder again.'
      : 'Deploy this folder, clear the caches in front of the server, and turn off whatever rewrites files there.',
  };
}

/** Whether the answer gives the file to a client that accepts these encodings. */
export function judgeAnswer(
  site: Site,
  file: BuildFile,
  answer: Answer,
  accepted: readonly string[],
): Problem | undefined {
  const { encoding, digest } = answer;
  const failure = judgeStatus(site, answer);
  if (failure) return failure;
  // Storage services send a file that was uploaded gzipped to every client, and every browser can read that.
  const isReadable = ['identity', 'gzip', ...accepted].includes(encoding);
  if (isReadable && digest !== undefined) return judgeBytes(site, file, answer);
  return {
    level: 'fault',
    code: 'WRONG_ENCODING',
    cause: `The site sends it with "Content-Encoding: ${encoding}", ${isReadable ? 'but the body is not in that encoding' : 'also to a client that cannot decode that'}.`,
    remedy: "Have the server choose the encoding by the request's headers, and name the one that it sends.",
  };
}
