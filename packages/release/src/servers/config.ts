import type { DeliveryTable } from '../delivery/table.ts';

export interface ConfigInput {
  table: DeliveryTable;
  /** The files in the folder that the table does not serve under their own names. */
  unserved: readonly string[];
  /** Reads a file of the output folder. */
  read(this: void, name: string): Buffer | undefined;
}

export interface ConfigFile {
  /** The output folder, or the folder for configs that must not be public. */
  place: 'output' | 'config';
  name: string;
  content: string | Uint8Array;
}

export interface Configs {
  files: ConfigFile[];
  warnings: { code: string; message: string }[];
}

/** The headers that have the same value in each of these sets. */
export function sharedHeaders([first = {}, ...others]: readonly Record<string, string>[]): Record<string, string> {
  return Object.fromEntries(
    Object.entries(first).filter(([name, text]) => others.every((each) => each[name] === text)),
  );
}

/** The `Vary` header of a file that may be sent compressed, given the user's headers. */
export const varyOf = ({ vary }: Record<string, string>): string => `accept-encoding${vary ? `, ${vary}` : ''}`;
