import {
  createPlugin,
  makesMaps,
  minifyFacts,
  type Plugin,
  takeOverViteMinifier,
  useHostOxc,
} from '@mapchain/pipeline';

export type MinifyOptions = Record<string, never>;

export function minify(_options: MinifyOptions = {}): Plugin {
  const { silence, ...viteParts } = takeOverViteMinifier();
  return createPlugin({
    name: 'minify',
    rendersChunks: true,
    inWorkers: true,
    ...viteParts,
    setup(output) {
      const { isWanted, hasOxc, target = ['es2015'] } = minifyFacts(output);
      if (!isWanted) return {};
      const options = { compress: { target }, codegen: { legalComments: 'eof' as const } };
      if (hasOxc) {
        useHostOxc(output, options, { licences: true, annotations: false });
        return {};
      }
      let restore: (() => void) | undefined;
      return {
        start: () => void (restore = silence(output)),
        stop: () => restore?.(),
        async renderChunk(source, chunk) {
          const oxc = await import('oxc-minify');
          const settings = { ...options, module: output.format === 'es', sourcemap: makesMaps(output) };
          const { code, map, errors } = await oxc.minify(chunk.fileName, source, settings);
          if (errors[0]) throw new Error(errors[0].message);
          return { code, map: map && { ...map, version: 3 } };
        },
      };
    },
  });
}

export default minify;
