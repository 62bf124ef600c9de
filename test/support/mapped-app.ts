import path from 'node:path';
import { validateMap } from '@mapchain/core';
import MagicString from 'magic-string';
import { expect } from 'vitest';
import { traceSelectors } from './css-probes.ts';
import { probe } from './probes.js';
import { readFolder } from './project.ts';

export const scripts = {
  'src/main.js': `export const greet = (user) => console.log('hello there', user.firstName);
export const later = () => import('./lazy.js');\n`,
  'src/lazy.js': `// A comment.\nexport const part = (cart) => cart.items.concat('lazy part');\n`,
};

const FOREIGN = {
  'vendor/widget.js': `\n\nwindow.widget = 'widget text';\n`,
  'vendor/widget.css': `\n\n.widget { top: 0 }\n`,
};

/** A project with every kind of file that the host can make. */
export function appFor(host) {
  if (!host.isVite) return { ...scripts, ...FOREIGN };
  return {
    ...scripts,
    ...FOREIGN,
    'src/main.js': `import './main.css';\n${scripts['src/main.js']}export const work = () => new Worker(new URL('./worker.js', import.meta.url));\n`,
    'src/main.css': `.first { top: 1px }\n\n.second { top: 2px }\n`,
    'src/worker.js': `self.postMessage('from worker');\n`,
  };
}

/** Emits a script and a style sheet with linked maps, as other plugins do. `mapText` can spoil the script's map. */
export function foreignAssets(mapText = JSON.stringify) {
  return {
    name: 'foreign assets',
    generateBundle() {
      for (const [source, text] of Object.entries(FOREIGN)) {
        const name = path.posix.basename(source);
        const edited = new MagicString(text).trim();
        const map = { ...edited.generateMap({ hires: true, includeContent: true }), sources: [`../../${source}`] };
        const isScript = name.endsWith('.js');
        const link = isScript ? `//# sourceMappingURL=${name}.map` : `/*# sourceMappingURL=${name}.map */`;
        this.emitFile({ type: 'asset', fileName: `extra/${name}`, source: `${edited}\n${link}\n` });
        this.emitFile({
          type: 'asset',
          fileName: `extra/${name}.map`,
          source: (isScript ? mapText : JSON.stringify)(map),
        });
      }
    },
  };
}

/** The scripts and style sheets, but for those that hold only the host's own helpers. */
export const codeOf = (built) =>
  built.names.filter((name) => /\.(?:js|css)$/.test(name) && !/helper|runtime/.test(name));

export const mapsOf = (built) => built.names.filter((name) => name.endsWith('.map'));

export const mapsIn = (dir) =>
  new Map(
    [...readFolder(dir)]
      .filter(([name]) => !/^\.gitignore$|^mapchain-releases\//.test(name))
      .map(([name, bytes]) => [name, JSON.parse(bytes)]),
  );

/** Expects a valid map whose every probe or selector reaches its own text, in a file that is at `sources` from `folder`. */
export async function expectSoundMap(built, name, map, folder) {
  expect(validateMap(map), name).toEqual([]);
  const code = built.text(name);
  if (name.endsWith('.css')) {
    const traced = await traceSelectors(code, map);
    expect(traced, name).not.toEqual([]);
    for (const { text, found } of traced) expect(found, name).toContain(text);
  } else {
    const { exact, misses, withoutText } = await probe(code, map);
    expect({ name, misses, withoutText }).toEqual({ name, misses: [], withoutText: 0 });
    expect(exact, name).toBeGreaterThan(0);
  }
  const files = readFolder(path.resolve(built.dir, '..'));
  for (const [index, source] of map.sources.entries()) {
    if (source.startsWith('virtual:')) continue;
    const file = path.relative(path.resolve(built.dir, '..'), path.resolve(folder, source));
    expect(files.get(file)?.toString(), `${source} of ${name}`).toBe(map.sourcesContent[index]);
  }
}

/** Expects each file's map to be written as `modeOf(name)` says, and no other map to be in the output. */
export async function expectModes(built, modeOf) {
  const owned = [];
  for (const name of built.names.filter((each) => /\.(?:js|css)$/.test(each))) {
    const mode = modeOf(name);
    const link = built.link(name);
    const isJudged = codeOf(built).includes(name);
    if (!isJudged && !link && !built.names.includes(`${name}.map`)) continue;
    const found = link === undefined ? 'no link' : link.startsWith('data:') ? 'data' : 'path';
    expect(found, name).toBe({ linked: 'path', inline: 'data', both: 'data' }[mode] ?? 'no link');
    expect(built.text(name).split('sourceMappingURL').length - 1, name).toBe(link ? 1 : 0);
    if (mode === 'none') continue;
    const mapName = mode === 'linked' ? path.posix.join(path.posix.dirname(name), link) : `${name}.map`;
    if (mode !== 'inline') owned.push(mapName);
    if (mode === 'both') expect(JSON.parse(built.text(mapName))).toEqual(built.map(name));
    if (isJudged) await expectSoundMap(built, name, built.map(name), path.dirname(path.join(built.dir, mapName)));
  }
  expect(mapsOf(built)).toEqual(owned.sort());
}
