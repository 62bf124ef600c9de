import { kindOf, spellName } from '@mapchain/release';
import type { DeliveryTable } from '@mapchain/release/delivery';
import type { Build } from '../build/build.ts';
import { causeOf, InspectError } from '../inspect-error.ts';
import type { Inspection, Level } from '../verify/inspection.ts';
import type { Finding } from '../verify/types.ts';
import type { Inspected } from '../verify/verify-build.ts';
import { type Answer, Client, ENCODINGS } from './client.ts';
import type { SiteSettings } from './options.ts';

/** A finding that is yet to be given its file. */
export type Problem = Omit<Finding, 'file'> & { level: Level };

/** An answer may be this much longer than its file before it is cut off, since a server may add to a page. */
const SPARE_BYTES = 2 ** 20;
const START_BYTES = 2 ** 12;
/** After this many requests without an answer, the site is taken to be down. */
const MOST_FAILURES = 10;

/** A deployed site, and the folder that it is compared with. */
export class Site {
  readonly inspection: Inspection;
  /** With the kept files. */
  readonly build: Build;
  readonly table: DeliveryTable | undefined;
  /** The URL of the folder, without a user name and a password. */
  readonly base: URL;
  readonly client: Client;
  #hasAnswered = false;
  #failures = 0;

  constructor({ inspection, build, table }: Inspected, settings: SiteSettings) {
    this.inspection = inspection;
    this.build = build;
    this.table = table;
    const { origin, pathname } = settings.url;
    this.base = new URL(origin + (pathname === '/' ? (table?.base ?? '/') : pathname));
    this.client = new Client(settings);
  }

  report(file: string, ...problems: (Problem | false | undefined)[]): void {
    for (const problem of problems) {
      if (!problem) continue;
      const { level, code, ...rest } = problem;
      this.inspection.report(level, { code, file, ...rest });
    }
  }

  /**
   * Asks for the file `name` as a browser does. `size` is what the answer should have, and `at` the path under which to
   * ask. If no answer comes, that is reported.
   */
  async get(
    name: string,
    { size = 0, at = name, headers = {}, keepAll = false }: GetOptions = {},
  ): Promise<Answer | undefined> {
    const accept = kindOf(name) === 'html' ? 'text/html,*/*;q=0.8' : '*/*';
    const limit = size + SPARE_BYTES;
    try {
      const answer = await this.client.get(new URL(`./${spellName(at)}`, this.base), {
        headers: { accept, 'accept-encoding': ENCODINGS.join(', '), ...headers },
        limit,
        keep: keepAll ? limit : START_BYTES,
      });
      this.#hasAnswered = true;
      return answer;
    } catch (cause) {
      if (!this.#hasAnswered || ++this.#failures >= MOST_FAILURES) {
        const what = this.#hasAnswered
          ? `${this.base} has left ${MOST_FAILURES} requests unanswered`
          : `Cannot reach ${this.base}`;
        const message = `${what}: ${causeOf(cause)}. Check the address, and that the server is running.`;
        throw new InspectError('SITE_UNREACHABLE', message, { cause });
      }
      this.report(name, {
        level: 'fault',
        code: 'MISSING_ON_SITE',
        cause: `The request for it failed: ${causeOf(cause)}.`,
        remedy: "Look at the server's log. If the server is only slow, raise --timeout or lower --concurrency.",
      });
      return undefined;
    }
  }
}

export interface GetOptions {
  size?: number;
  at?: string;
  headers?: Record<string, string>;
  /** Keeps the whole content, and not only its start. */
  keepAll?: boolean;
}
