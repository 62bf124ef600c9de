// The one plugin that mapchain adds to each build, behind all others. It holds what the outputs of that build share.
import { DiskPass } from '../disk-pass/disk-pass.ts';
import type { HostContext, HostPlugin, InputSettings } from '../hosts/contract/types.ts';
import { carryInputSettings } from '../hosts/input-settings.ts';
import { stateOf } from '../hosts/vite/environment.ts';
import { afterBuildApp, type Builder } from '../other-plugins/after-app.ts';

const NAME = 'mapchain:close';

interface AppState {
  /** Shared by all environments that Vite's builder builds. */
  disk: DiskPass;
}

/** The build's disk pass. There is none if all of our plugins stand in `output.plugins`. */
export function diskPassOf(plugins: readonly HostPlugin[]): DiskPass | undefined {
  return (plugins.find(({ name }) => name === NAME)?.['api'] as AppState | undefined)?.disk;
}

export function createBuildPlugin({ environment }: HostContext, options: InputSettings): HostPlugin {
  const disk = (environment && stateOf<AppState>(environment).disk) ?? new DiskPass();
  const logged = new Set<string>();
  return {
    name: NAME,
    api: { disk },
    outputOptions: carryInputSettings(options),
    // A host repeats this warning, word for word, for each module. It comes only because maps are on.
    onLog(_level: string, { code, message }: { code?: string; message: string }) {
      return code !== 'SOURCEMAP_BROKEN' || logged.size < logged.add(message).size;
    },
    watchChange: () => disk.rebuilding(),
    closeBundle: { order: 'post', sequential: true, handler: () => disk.closed() },
  };
}

/** The `buildApp` hook of each of our plugins. The first to be called has the build's end wait for the whole app. */
export function joinApp(builder: Builder): void {
  const states = Object.values(builder.environments).map((environment) => stateOf<AppState>(environment));
  if (states.some((state) => state.disk)) return;
  const disk = new DiskPass();
  for (const state of states) state.disk = disk;
  afterBuildApp(builder, () => disk.enterApp());
}
