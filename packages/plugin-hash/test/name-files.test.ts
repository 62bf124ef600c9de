import { createHash } from 'node:crypto';
import path from 'node:path';
import { MapDraft } from '@mapchain/core/internal';
import { createFile, finalContent, mapName } from '@mapchain/pipeline';
import { expectedDigests, standInFor } from '@mapchain/release';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readGraph } from '../src/graph/graph.ts';
import { nameFiles } from '../src/naming/name-files.ts';
import { resolveOptions } from '../src/options.ts';

const sha256 = (content, encoding = 'hex') => createHash('sha256').update(content).digest(encoding);

const PATTERNS = ['a-#.js', 'a-#.js', 'x/a-#.js', 'b.#.css', '#.js', '#/é.js', 'ü-#.js', 'c-#.png'];

/** Names a graph of `{ pattern, text, targets, map }`. `salt` varies the host's hashes and its order of files. */
function build(graph, options = {}, salt = '') {
  const settings = { ...resolveOptions(options), entries: false };
  const length = settings.lengthFor(undefined);
  const names = graph.map(({ pattern }, index) =>
    pattern.replace('#', standInFor(sha256(`${salt}${index}`, 'base64url').slice(0, 8), length)),
  );
  const files = graph.map(({ pattern, text, targets, map, debugId }, index) => {
    if (pattern.endsWith('.png')) return createFile(names[index], Buffer.from(`\0${text}`));
    const links = targets.map((target) => `load("/${encodeURI(names[target])}");`);
    const file = createFile(names[index], `${text};${links.join('')}`);
    const data = new MapDraft({ version: 3, file: names[index], sources: ['a'], names: [], mappings: 'AAAA' });
    return map ? { ...file, map: { mode: map, data }, debugId: debugId || undefined } : file;
  });
  nameFiles(readGraph(salt ? files.toReversed() : files, settings, []), settings, '/');

  const written = files.map((file, index) => {
    const [before, after] = graph[index].pattern.split('#');
    return {
      name: file.name,
      hash: file.name.slice(before.length, -after.length),
      content: Buffer.from(finalContent(file)),
    };
  });
  const maps = files
    .filter(({ map }) => map?.name)
    .map((file) => ({ name: mapName(file), content: Buffer.from(file.map.data.toString()) }));
  return { written, maps };
}

const edgesOf = ({ pattern, targets }) => (pattern.endsWith('.png') ? [] : targets);

function isInCycle(graph, index) {
  const reached = new Set(edgesOf(graph[index]));
  for (const each of reached) for (const next of edgesOf(graph[each])) reached.add(next);
  return reached.has(index);
}

// Few texts and patterns, so that files often differ in nothing but where their references lead.
const fileIn = (size) =>
  fc.record({
    pattern: fc.constantFrom(...PATTERNS),
    text: fc.constantFrom('one', 'twö'),
    targets: fc.array(fc.nat(size - 1), { maxLength: 3 }),
    map: fc.constantFrom(undefined, undefined, 'linked', 'hidden', 'inline'),
    debugId: fc.boolean(),
  });

const scenario = fc.integer({ min: 1, max: 8 }).chain((size) =>
  fc.record({
    graph: fc.array(fileIn(size), { minLength: size, maxLength: size }),
    edits: fc.array(fc.tuple(fc.nat(size - 1), fileIn(size), fc.constantFrom('text', 'targets')), { maxLength: 3 }),
    options: fc.record({ length: fc.constantFrom(10, 12, 30), maps: fc.constantFrom('own', 'own', 'sibling') }),
  }),
);

test('in random graphs with random late edits, no name has two contents and no reference dangles', () => {
  const everWritten = new Map();
  const seen = { cyclic: 0, exact: 0 };
  const check = (graph, options) => {
    const { written, maps } = build(graph, options);
    for (const { name, content } of [...written, ...maps]) {
      expect(content.toString(), name).toBe(everWritten.get(name) ?? content.toString());
      everWritten.set(name, content.toString());
    }
    for (const { name, content } of maps) expect(name).toContain(sha256(content).slice(0, options.length));
    for (const [index, { name, hash, content }] of written.entries()) {
      const links = Array.from(content.toString().matchAll(/load\("\/(.*?)"\)/g), ([, url]) => decodeURI(url));
      expect(links).toEqual(edgesOf(graph[index]).map((target) => written[target].name));
      const holdsOwnName = options.maps === 'sibling' && graph[index].map === 'linked';
      if (isInCycle(graph, index)) seen.cyclic++;
      else if (!holdsOwnName) {
        expect(hash, name).toBe(sha256(content).slice(0, options.length));
        seen.exact++;
      }
    }
    const onDisk = [...new Map(written.map((file) => [file.name, file])).values()];
    for (const [{ name, hash }, { digest }] of expectedDigests(onDisk, { algorithm: 'sha256', encoding: 'hex' })) {
      expect(hash, `${name}, from the final files alone`).toBe(digest.slice(0, options.length));
    }
  };
  const property = fc.property(scenario, ({ graph, edits, options }) => {
    check(graph, options);
    let edited = graph;
    for (const [index, other, field] of edits) {
      edited = edited.with(index, { ...edited[index], [field]: other[field] });
      check(edited, options);
    }
  });
  fc.assert(property, { seed: 6, numRuns: 250 });
  expect(Math.min(seen.cyclic, seen.exact)).toBeGreaterThan(500);
});

test("names depend on neither the host's hashes nor its order of files", () => {
  const property = fc.property(scenario, ({ graph, options }) => {
    const distinct = graph.map((file, index) => ({ ...file, text: `file ${index}` }));
    expect(build(distinct, options, 'another host')).toEqual(build(distinct, options));
  });
  fc.assert(property, { seed: 7, numRuns: 100 });
});

test('cycles whose members look alike differ by where their references lead', () => {
  const member = (text, ...targets) => ({ pattern: 'a-#.js', text, targets });
  const one = build([member('x', 1, 2), member('y', 0), member('z', 0)]);
  const two = build([member('x', 2, 1), member('y', 0), member('z', 0)]);
  expect(two.written[0].name).not.toBe(one.written[0].name);
});

test.each([
  ['chain', (index, size) => (index + 1 < size ? [index + 1] : [])],
  ['ring', (index, size) => [(index + 1) % size]],
])('a %s of 20,000 files needs no deep call stack', (_shape, targetsOf) => {
  const graph = Array.from({ length: 20_000 }, (_, index) => ({
    pattern: 'a-#.js',
    text: `file ${index}`,
    targets: targetsOf(index, 20_000),
  }));
  const { written } = build(graph);
  expect(new Set(written.map(({ name }) => name)).size).toBe(20_000);
  expect(written[0].content.toString()).toContain(path.basename(written[1].name));
});

test('with short hashes in random graphs, references lead to their files and the final names can be confirmed', () => {
  // `%` is a hash of one character, so that folders often coincide, also with the plain `a`.
  const pattern = fc.constantFrom('%/a-#.js', 'a/%/é b-#.js', '#/a.%.js', 'a/x/b-#.js');
  const file = fc.record({ pattern, targets: fc.array(fc.nat(3), { maxLength: 2 }), hasMap: fc.boolean() });
  const settings = { ...resolveOptions({}), entries: false };
  const property = fc.property(fc.array(file, { minLength: 4, maxLength: 4 }), fc.nat(), (graph, salt) => {
    const fill = ({ pattern }, short, whole) => pattern.replace('%', short).replace('#', whole);
    const names = graph.map((each, index) =>
      fill(each, standInFor(`HostHas${index}`, 1), standInFor(`HostHas${index}`, 12)),
    );
    const files = graph.map(({ targets, hasMap }, index) => {
      const links = targets.map(
        (target, at) => `load("${(at ? encodeURIComponent : encodeURI)(`/${names[target]}`)}");`,
      );
      const data = new MapDraft({ version: 3, file: names[index], sources: ['a'], names: [], mappings: 'AAAA' });
      return {
        ...createFile(names[index], `${salt};${index};${links.join('')}`),
        ...(hasMap && { map: { mode: 'linked', data } }),
      };
    });
    nameFiles(readGraph(files, settings, []), settings, '/');

    const hashOf = (name) => /[\da-f]{12}/.exec(name)[0];
    const written = files.map((each) => ({
      name: each.name,
      hash: hashOf(each.name),
      content: Buffer.from(finalContent(each)),
    }));
    for (const [index, { name, hash, content }] of written.entries()) {
      expect(name).toBe(fill(graph[index], hash[0], hash));
      const links = Array.from(String(content).matchAll(/load\("(.*?)"\)/g), ([, url]) => decodeURIComponent(url));
      expect(links).toEqual(graph[index].targets.map((target) => `/${written[target].name}`));
      if (!graph[index].hasMap) continue;
      const map = mapName(files[index]);
      expect(map).toBe(`${fill(graph[index], hashOf(map)[0], hashOf(map))}.map`);
      expect(path.posix.join(path.posix.dirname(name), decodeURI(/URL=(.*)/.exec(String(content))[1]))).toBe(map);
    }
    for (const [{ name, hash }, { digest }] of expectedDigests(written, settings))
      expect(hash, name).toBe(digest.slice(0, 12));
  });
  fc.assert(property, { seed: 8, numRuns: 300 });
});
