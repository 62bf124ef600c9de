// A map that a framework rewrites after the build cannot be named by its own bytes.
import { frameworkWith, type Output } from '@mapchain/pipeline';
import type { Settings } from '../options.ts';

export function mapNamingFor(output: Output, { maps }: Settings): Settings['maps'] {
  return maps === 'own' && frameworkWith(output, 'rewritesMaps') ? 'code' : maps;
}

/** Says so if the user's choice does not hold for this output. */
export function reportMapNaming(output: Output, asked: Settings['maps']): void {
  const framework = asked === 'own' && frameworkWith(output, 'rewritesMaps');
  if (!framework) return;
  output.log.once(
    'MAPS_NAMED_BY_CODE',
    `${framework.name} rewrites maps after the build, so "maps: 'own'" would give them names that do not match their content. ` +
      'They are named by their code. To silence this message, remove the option.',
  );
}
