import type { JobName } from '../../messages.ts';
import type { HostContext, HostLog, HostPlugin, ViteEnvironment } from '../types.ts';
import { wrapHook } from '../wrap-hook.ts';
import { frameworksOf } from './recognise.ts';

/** Logs a notice through the host, or past it where a framework, and not the user, has turned notices off. */
export function logNotice(context: HostContext, job: JobName, log: HostLog): void {
  const { environment } = context;
  const isHidden =
    environment?.config['logLevel'] === 'warn' && frameworksOf(environment).some((each) => each.hidesNotices);
  if (isHidden) console.info(`[plugin mapchain:${job}] ${log.message}`);
  else context.info(log);
}

/** Keeps a framework from warning that maps publish server code. Call it only if they do not. */
export function dropMapWarning(environment: ViteEnvironment, plugins: readonly HostPlugin[]): void {
  const names = frameworksOf(environment).map(({ warnsOfMaps }) => warnsOfMaps);
  for (const plugin of plugins)
    if (plugin.name && names.includes(plugin.name)) wrapHook(plugin, 'buildStart', 'warning', () => undefined);
}
