// What the page shows of a result of `verify`.

export interface Finding {
  code: string;
  file: string;
  target?: string;
  cause: string;
  remedy: string;
}

export interface Score {
  probes: number;
  exact: number;
}

export interface Checks {
  faults: Finding[];
  warnings: Finding[];
  score: Score & { notJudged: number };
  files: (Score & { file: string; map: string })[];
  packages: (Score & { package: string | null })[];
  checked: Record<'files' | 'maps' | 'references' | 'names' | 'integrity' | 'debugIds', number>;
}
