// Serves the folder SITE, and all other requests through the `fetch` handler that the file in the argument exports.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { listen, serveFile } from '../support/static-server.js';

const { SITE, PORT } = process.env;
const { default: exported } = await import(pathToFileURL(process.argv[2]).href);
const handle = exported.fetch ?? exported;

await listen(async (request, response) => {
  const url = new URL(request.url, `http://${request.headers.host}`);
  const isFile = path.extname(url.pathname) || fs.statSync(SITE + url.pathname, { throwIfNoEntry: false })?.isFile();
  if (isFile) return serveFile(SITE, request, response);
  const answer = await handle(new Request(url, { headers: request.headers }));
  return response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.bytes());
}, Number(PORT));
