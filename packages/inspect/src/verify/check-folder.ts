// What lies in the deploy folder by mistake. These are all warnings, since a deploy may yet leave such a file out.
import { isMedia, kindOf, originalOf } from '@mapchain/release';
import { headOf } from '../build/content.ts';
import type { BuildFile, Folder, Skipped } from '../build/types.ts';
import type { Inspection } from './inspection.ts';
import type { Finding } from './types.ts';

const PRIVATE_NAMES: Record<string, RegExp> = {
  'an environment file': /(?:^|\/)\.(?:env|envrc|dev\.vars)(?:[.-](?!.*(?:example|sample|template|js$))[^/]+)?$/i,
  'a file with credentials':
    /(?:^|\/)\.(?:(?:npmrc|netrc|pypirc|pgpass|htpasswd|git-credentials)$|(?:ssh|aws|docker|kube)\/)|\.tfstate$/i,
  'a private key or a key store': /(?:^|\/)id_(?:[rd]sa|ecdsa|ed25519)$|\.(?:p12|pfx|jks|keystore|ppk|kdbx)$/i,
  "an editor's backup": /(?:^|\/)\.[^/]+\.sw[op]$|\.\w+~$/,
};

/** In a PEM file or in a JSON string. The key's first line must follow, so that a text about keys does not count. */
const PRIVATE_KEY = /-----BEGIN [A-Z ]*PRIVATE KEY(?: BLOCK)?-----[^]{0,200}?[\w+/]{40}/;
const SEARCHED_BYTES = 2 ** 16;

const REMOVE = 'Remove it from the deploy folder, and from the folder that the build copies it from, such as public/.';

const SKIPPED: Record<Skipped['reason'], Omit<Finding, 'file'>> = {
  dangling: {
    code: 'SKIPPED_FILE',
    cause: 'It is a symlink that leads to no file.',
    remedy: 'Remove the link, or make sure that its target exists where the site is served.',
  },
  cycle: {
    code: 'SKIPPED_FILE',
    cause: 'It is a symlink that leads back to a folder which was already checked.',
    remedy: 'Remove the link if you do not need it. An uploader may follow it without end.',
  },
  parent: {
    code: 'PRIVATE_FILE',
    cause: 'It is a symlink to a folder above the deploy folder, so a server would publish all that lies there.',
    remedy: 'Remove the link.',
  },
  special: {
    code: 'SKIPPED_FILE',
    cause: 'It is a named pipe, a socket or a device, which cannot be deployed.',
    remedy: 'Remove it.',
  },
  repository: {
    code: 'PRIVATE_FILE',
    cause: "It holds a repository's history, which anyone could download if it were deployed.",
    remedy: 'Make sure that your deploy leaves it out.',
  },
};

/** Says what kind of file it is, if it is plainly not meant to be public. */
export function privateKindOf(inspection: Inspection, file: BuildFile): string | undefined {
  const name = originalOf(file.name) ?? file.name;
  const byName = Object.keys(PRIVATE_NAMES).find((kind) => PRIVATE_NAMES[kind]!.test(name));
  // Libraries and manuals have example keys.
  if (byName || kindOf(name) !== 'other' || isMedia(name) || name.endsWith('.map')) return byName;
  const head = inspection.attempt(file, () => headOf(file, SEARCHED_BYTES));
  return head && PRIVATE_KEY.test(head.toString('latin1')) ? 'a private key' : undefined;
}

export function checkFolder(inspection: Inspection, { files, skipped }: Folder): void {
  // A server's folder may hold packages as they were published.
  const isOwn = ({ name }: { name: string }): boolean => !name.includes('node_modules/');
  for (const { name, reason } of skipped.filter(isOwn))
    inspection.report('warning', { file: name, ...SKIPPED[reason] });
  for (const file of files.values()) {
    const kind = isOwn(file) && file.original === undefined && privateKindOf(inspection, file);
    if (!kind) continue;
    inspection.report('warning', {
      code: 'PRIVATE_FILE',
      file: file.stored?.[0]!.name ?? file.name,
      cause: `It looks like ${kind}, and anyone can download it once the folder is deployed.`,
      remedy: `${REMOVE} If it has been deployed, replace the secrets in it.`,
    });
  }
}
