// Requests per second for the page, scripts and style sheets of the typical app, each sent as its Brotli copy.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { median, runBuild, SCRATCH } from '../measure.js';
import { printRows, printTarget } from '../print.js';
import { writeApp } from '../typical/app.js';

const CONNECTIONS = 16;
const SERVERS = ['sirv', 'serveBuild'];

/** Asks for the files in turn over one connection. It parses little, so that the server is the slower side. */
async function ask({ hostname, port }, files, until) {
  const socket = net.connect(port, hostname);
  let [count, missing] = [0, 0];
  const next = () => {
    const { name } = files[count % files.length];
    socket.write(`GET /${name} HTTP/1.1\r\nHost: ${hostname}\r\nAccept-Encoding: gzip, deflate, br, zstd\r\n\r\n`);
  };
  socket.on('data', (bytes) => {
    if (missing === 0) {
      const { name, size } = files[count % files.length];
      const head = bytes.toString('latin1', 0, bytes.indexOf('\r\n\r\n') + 4);
      if (Number(/^HTTP\/1.1 200[^]*content-length: (\d+)/i.exec(head)?.[1]) !== size) {
        throw new Error(`${name} was not sent as its Brotli copy:\n${head}`);
      }
      missing = head.length + size;
    }
    missing -= bytes.length;
    if (missing > 0) return;
    count++;
    if (performance.now() < until) next();
    else socket.end();
  });
  next();
  await once(socket, 'close');
  return count;
}

async function measure(name, dir, files) {
  const server = fork(path.join(import.meta.dirname, 'server.js'), [name, dir]);
  const reply = async () => (await once(server, 'message'))[0];
  const url = new URL(await reply());
  async function cpuTime() {
    server.send('cpu');
    const { user, system } = await reply();
    return user + system;
  }
  async function load(milliseconds) {
    const until = performance.now() + milliseconds;
    const counts = await Promise.all(Array.from({ length: CONNECTIONS }, () => ask(url, files, until)));
    return counts.reduce((a, b) => a + b);
  }
  await load(1000);
  const [cpu, start] = [await cpuTime(), performance.now()];
  const count = await load(2000);
  const figures = { rate: (1000 * count) / (performance.now() - start), cpu: ((await cpuTime()) - cpu) / count };
  server.disconnect();
  return figures;
}

export async function serve(runs) {
  const root = writeApp(path.join(SCRATCH, 'apps/served'));
  const { outDir: dir } = runBuild({ build: 'The same + mapchain', label: 'served', root, options: { deliver: true } });
  const files = fs
    .readdirSync(dir, { recursive: true })
    .filter((name) => /\.(?:html|js|css)\.br$/.test(name))
    .map((name) => ({ name: name.slice(0, -3), size: fs.statSync(path.join(dir, name)).size }));
  const samples = SERVERS.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, name] of SERVERS.entries()) samples[index].push(await measure(name, dir, files));
  }
  const [rates, cpus] = ['rate', 'cpu'].map((key) => samples.map((each) => median(each.map((sample) => sample[key]))));
  printRows([
    [`${files.length} files, ${CONNECTIONS} connections`, 'requests per second', 'CPU per request'],
    ...SERVERS.map((name, index) => [name, rates[index].toFixed(0), `${cpus[index].toFixed(0)} µs`]),
  ]);
  printTarget("requests per second, times sirv's", rates[1] / rates[0], { atLeast: 1 });
}
