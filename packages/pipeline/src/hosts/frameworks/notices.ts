import type { JobName } from '../../messages.ts';
import type { HostContext, HostLog } from '../contract/types.ts';
import { frameworksOf } from './recognise.ts';

/**
 * Logs a notice through the host. Where a framework, and not the user, has turned notices off, the notice goes straight
 * to the console.
 */
export function logNotice(context: HostContext, job: JobName, log: HostLog): void {
  const { environment } = context;
  const isHidden =
    environment?.config['logLevel'] === 'warn' && frameworksOf(environment).some((each) => each.hidesNotices);
  if (isHidden) console.info(`[plugin mapchain:${job}] ${log.message}`);
  else context.info(log);
}
