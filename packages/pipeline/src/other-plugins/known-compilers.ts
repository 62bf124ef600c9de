// Lists the plugins that rewrite a module in order to compile it, and not to keep a part of it from the client. They
// are recognised by name. If a compiler is missing here, a build loses the source text in its public maps, but nothing
// is ever published by mistake.

const anyOf = (...names: string[]): RegExp => new RegExp(`^(?:${names.join('|')})$`);

/** These are trusted whatever they do to a script, since what they leave out is types, macros, imports or dead code. */
const FIXED = anyOf(
  'commonjs|json|vite:oxc|vite:vue2?|unplugin-vue|@mdx-js/rollup|vite-plugin-svelte:load-.+',
  '@tailwindcss/vite:.+|unocss:.+',
  'terser|esbuild-minify|swc-minify|vite:legacy-.+',
  'rolldown-plugin-dts:.+|storybook:external-globals-plugin',
);

/** These can run the user's own Babel plugins, preprocessors or replacements, which can remove anything. */
const CONFIGURABLE = anyOf(
  'typescript|rpt2|babel|@rolldown/plugin-babel|swc|esbuild|sucrase',
  'replace|builtin:replace|inject|strip|rollup-plugin-dynamic-import-variables',
  'vite:react[-:].+|vite:preact-jsx|preact:.+|solid|svelte|vite-plugin-svelte(?::.+)?',
  'vite:vue2?-jsx|unplugin-vue-components|vuetify:import',
);

export type CompilerKind = 'fixed' | 'configurable';

/** `undefined` means that the plugin is no known compiler. */
export function compilerKind(pluginName: string): CompilerKind | undefined {
  return FIXED.test(pluginName) ? 'fixed' : CONFIGURABLE.test(pluginName) ? 'configurable' : undefined;
}
