import type { PageData } from '../page-data.ts';
import type { ShippedPart } from '../sizes.ts';

export const DATA: PageData = JSON.parse(document.getElementById('data')!.textContent) as PageData;

export const OWN_CODE = 'Your code';

export const FILE_INDEXES: Map<string, number> = new Map(DATA.files.map(({ file }, index) => [file, index]));

export function nameOfPart({ kind, source }: ShippedPart): string {
  return source ?? (kind === 'map-comment' ? 'Map comment' : 'Unmapped code');
}

const sourceNames = new Map<number, string[]>();

/** The names of a file's parts, and then of the sources that its map only lists. */
export function sourcesOf(index: number): string[] {
  if (!sourceNames.has(index))
    sourceNames.set(index, [...DATA.files[index]!.parts.map(nameOfPart), ...DATA.unshipped[index]!]);
  return sourceNames.get(index)!;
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
