// node build-once.js <host package> <options as JSON>: builds the project in the working folder, as a user's script would.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import mapchain from 'mapchain';

const [hostName, json] = process.argv.slice(2);
const { options, outDir = 'dist', failIn, killAfterWrites, fullAfterWrites } = JSON.parse(json);

if (killAfterWrites !== undefined) {
  // Stands for a kill at the worst moment: the nth file that is written gets half of its bytes.
  const fs = await import('node:fs');
  const { syncBuiltinESMExports } = await import('node:module');
  const { writeFile } = fs.promises;
  let count = 0;
  fs.promises.writeFile = (file, content, ...rest) => {
    if (count++ < killAfterWrites) return writeFile(file, content, ...rest);
    fs.writeFileSync(file, content.slice(0, content.length / 2));
    return process.kill(process.pid, 'SIGKILL');
  };
  syncBuiltinESMExports();
}

if (fullAfterWrites !== undefined) {
  // Stands for a store on a disk of its own, which has room for only so many files.
  const fs = await import('node:fs');
  const { syncBuiltinESMExports } = await import('node:module');
  const { writeFile } = fs.promises;
  let count = 0;
  fs.promises.writeFile = async (file, content, ...rest) => {
    if (!file.startsWith(options.hash.keep.dir) || count++ < fullAfterWrites) return writeFile(file, content, ...rest);
    await writeFile(file, content.slice(0, content.length / 2));
    throw Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC' });
  };
  syncBuiltinESMExports();
}

const failing = failIn && {
  name: 'failing',
  [failIn]: {
    order: 'post',
    handler() {
      throw new Error('another plugin failed');
    },
  },
};

const host = await import(hostName);
const plugins = [mapchain(options), failing];
try {
  if (hostName.startsWith('vite')) await host.build({ plugins, logLevel: 'warn', build: { outDir } });
  else {
    const input = 'src/page.js';
    const bundle = await (host.rollup?.({ input, plugins: [plugins, nodeResolve({ browser: true })] }) ??
      host.rolldown({ input, plugins }));
    await bundle.write({ dir: outDir }).finally(() => bundle.close());
  }
} catch (error) {
  // Not process.exit(): a worker that is left behind must show as a process that never ends.
  console.error(error.message);
  process.exitCode = 1;
}
