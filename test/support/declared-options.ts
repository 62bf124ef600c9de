// Reads the names of a host's options from its installed type declarations.
import path from 'node:path';
import ts from 'typescript';

/** The types that hold the options which can bear on a host's scripts, by the name under which the tests set them. */
function sectionsOf({ isVite, bundler }) {
  if (!isVite) return { output: 'Host.OutputOptions', treeshake: "Host.InputOptions['treeshake']" };
  const key = bundler === 'rolldown' ? 'rolldownOptions' : 'rollupOptions';
  const options = `NonNullable<Host.BuildOptions['${key}']>`;
  return {
    output: `${options}['output']`,
    treeshake: `${options}['treeshake']`,
    build: `Omit<Host.BuildOptions, 'rollupOptions' | 'rolldownOptions'>`,
    esbuild: "Host.UserConfig['esbuild']",
    ...(bundler === 'rolldown' && { oxc: "Host.UserConfig['oxc']" }),
  };
}

/**
 * For each host, the paths of its options, such as `output.minify.compress.unused`. The options that lie inside one of
 * `closed` are left out.
 */
export function declaredOptions(hosts, closed) {
  const sources = new Map(
    hosts.map((host) => {
      const fields = Object.entries(sectionsOf(host)).map(([name, type]) => `${name}: ${type};`);
      const code = `import type * as Host from '${host.packageName}'; type Options = { ${fields.join(' ')} };`;
      return [path.join(import.meta.dirname, `${host.packageName}.ts`).replaceAll('\\', '/'), code];
    }),
  );
  const options = { module: ts.ModuleKind.Preserve, types: [], lib: ['lib.es2015.d.ts'] };
  const files = ts.createCompilerHost(options);
  files.readFile = (name) => sources.get(name) ?? ts.sys.readFile(name);
  const program = ts.createProgram([...sources.keys()], options, files);
  const checker = program.getTypeChecker();

  const isRecord = (type) =>
    type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) &&
    !checker.isArrayLikeType(type) &&
    !['RegExp', 'Promise'].includes(type.symbol?.name);
  const pathsIn = (type, prefix) =>
    (type.isUnion() ? type.types : [type])
      .filter(isRecord)
      .flatMap((each) => checker.getPropertiesOfType(each))
      .flatMap((field) => {
        const name = prefix + field.name;
        return closed.has(name) ? [name] : [name, ...pathsIn(checker.getTypeOfSymbol(field), `${name}.`)];
      });
  return new Map(
    [...sources.keys()].map((file, index) => {
      const type = checker.getTypeAtLocation(program.getSourceFile(file).statements[1].name);
      return [hosts[index], new Set(pathsIn(type, ''))];
    }),
  );
}
