// Serves the folder in the second argument with the server that the first one names, and reports its CPU time when asked.
import { serveBuild } from 'mapchain/serve';
import sirv from 'sirv';
import { listen } from '../../support/static-server.js';

const [name, dir] = process.argv.slice(2);
const handle = name === 'sirv' ? sirv(dir, { brotli: true, gzip: true, etag: true }) : serveBuild({ dir });
process.on('message', () => process.send(process.cpuUsage())).on('disconnect', () => process.exit());
process.send((await listen(handle)).url);
