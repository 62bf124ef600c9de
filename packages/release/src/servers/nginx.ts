// nginx reads its config at a reload, and the files at each request. Between a deploy and the reload, the two belong to
// different releases. So the config relies on no file whose content can change under its name:
//
// - A page is sent from a copy that is named after its content, and so always fits its ETag and its policy.
// - If a deploy has removed that copy, the new page is sent without an ETag, and with its own policy in a <meta> tag.
// - Any other file without a hash has its ETag only while the empty file that is named after the release is there.
// - A file that the config does not list is served by its extension, and is revalidated.
import type { ConfigInput, Configs } from './config.ts';
import { httpConfig } from './nginx-http.ts';
import { isPage, pageFiles, releaseMark } from './nginx-pages.ts';
import { serverConfig } from './nginx-server.ts';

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
