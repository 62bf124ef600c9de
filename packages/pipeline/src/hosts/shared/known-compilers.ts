// The plugins that rewrite a module to compile it, and not to keep a part of it from the client. They are told by
// their names. A plugin that is missing here costs a build the text in its public maps, and never publishes anything.

/** These run none of the user's code on a script, so what they leave out is types, macros or syntax. */
const FIXED =
  /^(?:commonjs|json|vite:vue|@tailwindcss\/vite:.+|unocss:.+|vite:legacy-.+|terser|vite-plugin-svelte:load-.+)$/;

/** These run the user's own Babel plugins, preprocessors or replacements, which can remove anything. */
const CONFIGURABLE = new RegExp(
  `^(?:${[
    'typescript|babel|@rolldown/plugin-babel|swc|esbuild|sucrase|replace|builtin:replace|inject|strip',
    'vite:react[-:].+|vite:preact-jsx|preact:.+|vite:vue-jsx|solid|svelte|vite-plugin-svelte(?::.+)?',
    'unplugin-vue-components',
  ].join('|')})$`,
);

export type CompilerKind = 'fixed' | 'configurable';

/** `undefined` means that the plugin is no known compiler. */
export function compilerKind(pluginName: string): CompilerKind | undefined {
  return FIXED.test(pluginName) ? 'fixed' : CONFIGURABLE.test(pluginName) ? 'configurable' : undefined;
}
