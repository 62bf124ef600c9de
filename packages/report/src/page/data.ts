import type { PageData } from '../page-data.ts';
import type { ShippedPart } from '../sizes.ts';

export const DATA: PageData = JSON.parse(document.getElementById('data')!.textContent) as PageData;

export const OWN_CODE = 'Your code';

export const FILE_INDEXES: Map<string, number> = new Map(DATA.files.map(({ file }, index) => [file, index]));

export function nameOfPart({ kind, source }: ShippedPart): string {
  return source ?? (kind === 'map-comment' ? 'Map comment' : 'Unmapped code');
}

/** The files that some page loads at once. */
export const INITIAL_FILES: Set<string> = new Set(DATA.pages.flatMap(({ files }) => files));

export const PAGES: Set<string> = new Set(DATA.pages.map(({ file }) => file));

export const THE_PAGE: string = PAGES.size > 1 ? 'a page' : 'the page';

export const hasCode = (file: string): boolean => DATA.details[FILE_INDEXES.get(file) ?? -1]?.hasCode ?? false;

const sourceNames = new Map<number, string[]>();

/**
 * The names of a file's parts, and then of the sources that its map only lists. An address names a source this way, so
 * a name that occurs again gets a number.
 */
export function sourcesOf(index: number): string[] {
  if (!sourceNames.has(index)) {
    const counts = new Map<string, number>();
    const names = [...DATA.files[index]!.parts.map(nameOfPart), ...DATA.details[index]!.unshipped].map((name) => {
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      return count === 1 ? name : `${name} (${count})`;
    });
    sourceNames.set(index, names);
  }
  return sourceNames.get(index)!;
}

/** The index of a step's file, and that of its source in `sourcesOf`. The latter is -1 for the file itself. */
export function placeOfStep(step: number): { index: number; part: number } {
  const { file, source } = DATA.steps[step]!;
  const index = FILE_INDEXES.get(file)!;
  if (source === null) return { index, part: -1 };
  const own = DATA.files[index]!.parts.findIndex((part) => part.step === step && part.source === source);
  return { index, part: own >= 0 ? own : sourcesOf(index).indexOf(source) };
}

export const OWN_HUE = 262;
export const PACKAGE_HUES: number[] = [185, 65, 340, 145, 25, 220, 100, 305, 45, 165, 5, 125];

/** Packages take the hues in the order of their size, so that the large ones differ most. */
function assignHues(): Map<string, number> {
  const sizes = new Map<string, number>();
  for (const part of DATA.files.flatMap(({ parts }) => parts)) {
    if (part.package !== null) sizes.set(part.package, (sizes.get(part.package) ?? 0) + part.bytes);
  }
  return new Map(
    [...sizes].sort((a, b) => b[1] - a[1]).map(([name], rank) => [name, PACKAGE_HUES[rank % PACKAGE_HUES.length]!]),
  );
}

const huesOfPackages = assignHues();

export const hueOfPackage = (name: string | null): number => huesOfPackages.get(name ?? '') ?? OWN_HUE;

/** `undefined` for what has no original, which is grey. */
export function hueOfPart(part: ShippedPart): number | undefined {
  if (part.kind !== 'source') return undefined;
  return hueOfPackage(part.package);
}

export function tinted<Target extends HTMLElement>(element: Target, hue: number | undefined): Target {
  element.style.setProperty('--hue', String(hue ?? OWN_HUE));
  element.style.setProperty('--tint', hue === undefined ? '0' : '1');
  return element;
}
