import type { HostPlugin } from '../contract/types.ts';

/** The finished files whose text a framework copies into its pages. */
export interface Inlining {
  /** Whether the entry goes into a script that has other code in front of it. */
  entry: boolean;
  /** Style sheets of fewer characters than this are joined in one `<style>` element. */
  joinedBelow: number;
  /** Present if a style sheet gets a `<style>` element to itself. It is the output folder's URL on any page. */
  base?: string;
}

interface SvelteKitOptions {
  output?: { bundleStrategy?: string };
  inlineStyleThreshold?: number;
  paths?: { assets?: string; base?: string };
}

export function svelteKitInlining(plugins: readonly HostPlugin[]): Inlining {
  const api = plugins.find(({ name }) => name === 'vite-plugin-sveltekit-setup')?.['api'];
  // Before version 3, the settings stand under `kit`.
  const { options } = (api ?? {}) as { options?: SvelteKitOptions & { kit?: SvelteKitOptions } };
  const { output, inlineStyleThreshold = 0, paths } = (options?.output ? options : options?.kit) ?? {};
  if (output?.bundleStrategy !== 'inline') return { entry: false, joinedBelow: inlineStyleThreshold };
  return { entry: true, joinedBelow: 0, base: `${paths?.assets || paths?.base || ''}/` };
}
