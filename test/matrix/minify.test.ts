import { minify, sourcemaps } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { expectExactMaps } from '../support/expect-maps.ts';
import { hosts } from '../support/hosts.ts';
import { project } from '../support/project.ts';

describe.each(hosts)('minify() on $name', (host) => {
  test('minifies with exact maps and keeps licence comments', async () => {
    const root = project({
      'src/main.js': `/*! MIT */\nexport const greet = (someUser) => someUser.firstName + 'hello';`,
    });
    const built = await host.build(root, { plugins: [minify(), sourcemaps()] });
    expect(built.text('main.js')).not.toContain('someUser');
    expect(built.text('main.js')).toContain('/*! MIT */');
    await expectExactMaps(built);
  });
});
