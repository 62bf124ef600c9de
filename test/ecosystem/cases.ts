// What is checked of one app alone, by its folder.
import { execFileSync } from 'node:child_process';
import { hash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { build, PRODUCTION } from './build.ts';
import { messagesOf, warningsOf } from './messages.ts';
import { staticFiles } from './servers.ts';
import { namesWith, SERVER_ONLY, textsOf } from './texts.ts';

const saysThatMapsAreOff = (setting) =>
  async function check({ expect }, app) {
    const built = await build({ ...app, variant: 'own settings' }, {});
    expect(messagesOf(built)).toEqual(['MAPS_OFF', ...app.notices]);
    expect(built.stdout).toContain(setting);
    expect(namesWith(textsOf(built.site), /sourceMappingURL/)).toEqual([]);
  };

async function keepsServerCodeOutOfEveryMode({ expect }, app) {
  for (const mode of ['hidden', 'inline']) {
    const site = textsOf((await build(app, { sourcemaps: { mode } })).site);
    expect(namesWith(site, /"mappings"/), mode).not.toEqual([]);
    expect(namesWith(site, SERVER_ONLY), mode).toEqual([]);
  }
}

/** Builds two releases with different names, and asks the second one's server for the scripts of the first. */
const servesKeptFiles = (fields) =>
  async function check({ expect, onTestFinished }, base) {
    const app = { ...base, ...fields };
    const keep = { dir: 'store' };
    const scripts = ({ site }) => textsOf(site).filter(([name]) => /[\da-f]{12}\.js$/.test(name));
    const first = scripts(await build(app, { hash: { keep } }));
    const built = await build(app, { hash: { keep, length: 16 } }, { again: true });
    expect(first).not.toEqual([]);
    expect(scripts(built)).toHaveLength(2 * first.length);
    const { url } = await app.serve({ ...built, onTestFinished });
    for (const [name, text] of first) expect(await (await fetch(url + name)).text(), name).toBe(text);
  };

export const CASES = {
  nuxt: {
    'Nuxt turns client maps off, and a notice says so': saysThatMapsAreOff('sourcemap: { client: true }'),
    async "with private maps, the sources of Nuxt's server maps lead to their files"({ expect }, app) {
      const folder = path.join((await build(app, PRODUCTION)).root, app.server, 'chunks/build');
      const [, json] = textsOf(folder).find(([name]) => /^lazy-[\da-f]+\.mjs\.map$/.test(name));
      const sources = JSON.parse(json).sources.map((source) => path.resolve(folder, source));
      expect(sources.filter((file) => fs.existsSync(file))).toContainEqual(expect.stringContaining(app.fault));
    },
  },
  sveltekit: {
    async "maps: 'own' steps aside with a notice, since SvelteKit rewrites maps"({ expect }, app) {
      const built = await build(app, { hash: { maps: 'own' } });
      expect(messagesOf(built)).toEqual(['MAPS_NAMED_BY_CODE', ...app.plain]);
      expect((await built.mapchain('verify', app.site)).faults).toEqual([]);
    },
    "adapter-node's server has the kept files": servesKeptFiles(),
    "adapter-static's folder has the kept files": servesKeptFiles({
      variant: 'adapter-static',
      site: 'build',
      serve: staticFiles(),
    }),
    async 'with the bundle in the page, only the style sheet has a link, which works from any page'({ expect }, app) {
      const site = new Map(textsOf((await build({ ...app, variant: 'inline', site: 'build' }, {})).site));
      const links = site.get('lazy.html').match(/(?<=sourceMappingURL=)\S+/g);
      expect(links).toEqual([expect.stringMatching(/^\/_app\/.*\.css\.map$/)]);
      expect(JSON.parse(site.get(links[0].slice(1))).sources).toContainEqual(expect.stringContaining('lazy'));
    },
    async 'style sheets that are joined in the page have no link'({ expect }, app) {
      const built = await build({ ...app, variant: 'inline styles', site: 'build' }, {});
      const page = fs.readFileSync(path.join(built.site, 'lazy.html'), 'utf8');
      expect(page).toMatch(/<style>.*#lazy/);
      expect(page).not.toContain('sourceMappingURL');
      expect(messagesOf(built)).toEqual(['MAP_NOT_LINKED', ...app.plain]);
    },
  },
  nitro: { "Nitro's server has the kept files": servesKeptFiles() },
  federation: {
    async 'the bootstrap script is named by its final bytes, whatever the mode of the maps'({ expect }, app) {
      const names = [];
      for (const mode of ['linked', 'hidden']) {
        const site = textsOf((await build(app, { sourcemaps: { mode } })).site);
        const [name, text] = site.find(([each]) => each.includes('mf-entry-bootstrap'));
        expect(name).toBe(`assets/mf-entry-bootstrap-0-${hash('sha256', text).slice(0, 12)}.js`);
        names.push(name);
      }
      expect(names[0]).not.toBe(names[1]);
    },
  },
  electron: {
    async 'a worker from `?modulePath` has a private map that its stack is traced by'({ expect }, app) {
      const built = await build({ ...app, viteRoot: '' }, PRODUCTION);
      const stack = execFileSync(process.execPath, ['out/main/index.js'], { cwd: built.root, encoding: 'utf8' });
      const { frames } = await built.mapchain('trace', 'out/main', stack);
      expect(frames[0].original).toMatchObject({ file: 'src/main/worker.js', line: 3 });
      expect((await built.mapchain('verify', 'out/main')).faults).toEqual([]);
    },
  },
  astro: { 'Astro turns client maps off, and a notice says so': saysThatMapsAreOff('sourcemap: true') },
  'react-router': {
    'no hidden or inline map holds the loader': keepsServerCodeOutOfEveryMode,
    async "sourcesContent: true publishes the loader, with React Router's own warning"({ expect }, app) {
      const built = await build(app, { sourcemaps: { sourcesContent: true } });
      expect(namesWith(textsOf(built.site), SERVER_ONLY)).not.toEqual([]);
      expect(built.stderr).toContain('Source maps are enabled in production');
    },
    async "the server's maps can stay beside it, while the client's are private and whole"(context, app) {
      const { expect } = context;
      const built = await build(app, {
        sourcemaps: { ...PRODUCTION.sourcemaps, server: { mode: 'linked', dir: false } },
      });
      const { url } = await app.serve({ ...built, onTestFinished: context.onTestFinished });
      expect(await (await fetch(`${url}crash`)).text()).toMatch(/app.crash\.js:2:/);
      expect(namesWith(textsOf(built.site), /"mappings"/)).toEqual([]);
      expect(namesWith(textsOf(built.maps), SERVER_ONLY).join()).toMatch(/^assets\/home-.*assets\/lazy-/);
    },
  },
  tanstack: {
    async 'a build after one with other names finds no stale server'({ expect }, app) {
      await build(app, {});
      const built = await build(app, { sourcemaps: { mode: 'hidden' } }, { again: true });
      expect([warningsOf(built), messagesOf(built)]).toEqual([[], app.plain]);
      expect(namesWith(textsOf(built.site), SERVER_ONLY)).toEqual([]);
    },
  },
  pwa: {
    async "the service worker's map moves to the private folder"({ expect }, app) {
      const built = await build({ ...app, variant: 'injectManifest' }, PRODUCTION);
      const { sources } = JSON.parse(fs.readFileSync(path.join(built.maps, 'sw.js.map'), 'utf8'));
      expect(sources).toEqual(['../worker/sw.js']);
    },
  },
  singlefile: {
    async 'each link in the page leads to a map'({ expect }, app) {
      const site = new Map(textsOf((await build(app, {})).site));
      const links = site.get('index.html').match(/(?<=sourceMappingURL=)[\w.-]+/g);
      expect(links.map((link) => JSON.parse(site.get(link)).sources)).toEqual([
        expect.arrayContaining(['../../common/lazy.js']),
      ]);
    },
    async 'with private maps, the page links to none, and the map is kept'({ expect }, app) {
      const built = await build(app, PRODUCTION);
      expect(namesWith(textsOf(built.site), /sourceMappingURL/)).toEqual([]);
      expect(namesWith(textsOf(built.maps), /ecosystem fault/)).toHaveLength(1);
    },
  },
  tsdown: {
    'tsdown turns maps off, and a notice says so': saysThatMapsAreOff('sourcemap: true'),
    async 'type declarations stay as they are'({ expect }, app) {
      const { site } = await build(app, {});
      expect(fs.readFileSync(path.join(site, 'index.d.mts'), 'utf8')).toMatch(
        /buttons\. \*\/\n.*interface Labels \{\n/,
      );
    },
  },
};
