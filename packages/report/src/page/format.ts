import type { Size } from '../sizes.ts';

const NUMBERS = new Intl.NumberFormat('en');

export const formatNumber = (number: number): string => NUMBERS.format(number);

/** In powers of 1,000, as browsers and bundlers print them. */
export function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_950 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(2)} MB`;
}

/** Rounded down, so that 100% means all. */
export function formatShare(part: number, whole: number): string {
  if (whole === 0) return '–';
  const tenths = Math.floor((part * 1000) / whole);
  return tenths === 0 && part > 0 ? '<0.1%' : `${(tenths / 10).toFixed(1)}%`;
}

export const counted = (number: number, noun: string, plural = `${noun}s`): string =>
  `${formatNumber(number)} ${number === 1 ? noun : plural}`;

export const baseName = (name: string): string => name.slice(name.lastIndexOf('/') + 1) || name;

export const exactSize = ({ bytes, gzip }: Size): string => `${counted(bytes, 'byte')}, ${formatNumber(gzip)} gzipped`;
