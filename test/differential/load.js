// node load.js <jobs as JSON>: loads each file as its users would, calls its `run`, and prints all that they could see.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import vm from 'node:vm';
import { createRuntime, REGEXP_METHODS, show } from './runtime.js';

const require = createRequire(import.meta.url);

function runScript(file, context) {
  const options = { filename: file, importModuleDynamically: vm.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER };
  vm.runInContext(fs.readFileSync(file, 'utf8'), context, options);
}

/** Each takes a file and the globals, and gives the file's exports. It calls `watch` with the global object first. */
const LOADERS = {
  async import(file, globals, watch) {
    watch(Object.assign(globalThis, globals));
    return import(pathToFileURL(file));
  },
  require(file, globals, watch) {
    watch(Object.assign(globalThis, globals));
    return require(file);
  },
  script(file, globals, watch) {
    const context = vm.createContext({ ...globals });
    vm.runInContext(REGEXP_METHODS, context);
    watch(context);
    runScript(file, context);
    return context.Library;
  },
  /** SystemJS, in the version that `@vitejs/plugin-legacy` ships. With its extra, it loads AMD too. */
  system(file, globals, watch) {
    const { resolve } = createRequire(require.resolve('@vitejs/plugin-legacy'));
    const context = vm.createContext({ ...globals, location: pathToFileURL(file) });
    vm.runInContext(`self = globalThis; ${REGEXP_METHODS}`, context);
    for (const name of ['s.js', 'extras/amd.js']) runScript(resolve(`systemjs/dist/${name}`), context);
    // This hook is how SystemJS is told to get a file where there is no page to add a script to.
    context.System.constructor.prototype.instantiate = function () {
      runScript(file, context);
      return this.getRegister();
    };
    watch(context);
    return context.System.import(context.location.href);
  },
};

async function observe({ file, loader, mode = 'at run time' }) {
  const { globals, lines, tasks } = createRuntime(mode);
  const seen = { lines };
  let findNewGlobals;
  const watch = (global) => {
    const before = new Set(Object.getOwnPropertyNames(global));
    findNewGlobals = () => Object.getOwnPropertyNames(global).filter((name) => !before.has(name));
  };
  try {
    const exports = await LOADERS[loader](file, globals, watch);
    // Node finds only some of the names of a CommonJS file, and has the others in its default export.
    (exports.run ?? exports.default.run)();
    for (const task of tasks) await task();
    seen.exports = Object.getOwnPropertyNames(exports)
      .sort()
      .map((name) => `${name}: ${show(exports[name]).replace(/\[(?:Function|class)[^\]]*\]/g, 'function')}`);
  } catch (error) {
    seen.error = String(error);
  }
  seen.globals = findNewGlobals().sort();
  for (const name of seen.globals) delete globalThis[name];
  delete require.cache[file];
  return seen;
}

vm.runInThisContext(REGEXP_METHODS);
const results = [];
for (const job of JSON.parse(fs.readFileSync(0, 'utf8'))) results.push(await observe(job));
process.stdout.write(JSON.stringify(results));
