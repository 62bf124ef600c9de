import { checkOptions, is, type MapMode, type Rules } from '@mapchain/pipeline';

export interface SourcemapsOptions {
  /**
   * How maps are written.
   * @default the host's setting if the user made one, else 'linked'
   */
  mode?: MapMode | 'none';
}

const RULES: Rules<SourcemapsOptions> = {
  mode: is.oneOf('linked', 'hidden', 'inline', 'both', 'none'),
};

export function resolveOptions(options: SourcemapsOptions): SourcemapsOptions {
  checkOptions('sourcemaps', options, RULES);
  return options;
}
