// Each server's config is a pure function of the delivery table and the folder's files.
import type { ServerName } from '../delivery/table.ts';
import { cloudflareConfigs } from './cloudflare.ts';
import type { ConfigInput, Configs } from './config.ts';
import { nginxConfigs } from './nginx.ts';

export type { ConfigFile, ConfigInput, Configs } from './config.ts';

export function configsFor(server: ServerName, input: ConfigInput): Configs {
  return server === 'nginx' ? nginxConfigs(input) : cloudflareConfigs(input);
}
