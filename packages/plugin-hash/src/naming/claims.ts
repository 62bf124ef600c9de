import { MapchainError } from '@mapchain/pipeline';

interface Claim {
  /** Absent for a file that keeps its name and cannot stand for another. */
  digest?(): string;
  label: string;
}

/** The names in use. Names that differ in case alone count as one, as they do on the disks of macOS and Windows. */
export class Claims {
  readonly #claims = new Map<string, Claim>();
  readonly #twins = new Map<string, number>();

  /** Counts from 1 each time that a file with this name has to be set apart from its twin. */
  countTwin(name: string): number {
    const count = (this.#twins.get(name) ?? 0) + 1;
    this.#twins.set(name, count);
    return count;
  }

  /** Whether a twin, which is another file with exactly this digest, already has the name. */
  hasTwin(name: string, digest: string): boolean {
    return this.#claims.get(name.toLowerCase())?.digest?.() === digest;
  }

  /**
   * Reserves the name of a file without a hash. A hashed file may share the name if its digest equals what `digest`
   * returns.
   */
  reserve(name: string, digest?: () => string): void {
    this.#claims.set(name.toLowerCase(), { digest, label: name });
  }

  /**
   * Takes a name for a hashed file, and throws if a different file has it. `label` describes the file in that error.
   */
  claim(name: string, digest: string, label: string, length: number): void {
    const other = this.#claims.get(name.toLowerCase());
    if (other && other.digest?.() !== digest) {
      const clash = `Two different files, ${other.label} and ${label}, would both be named ${name}.`;
      const advice = `Use a longer hash, such as length: ${Math.max(12, length + 4)}.`;
      throw new MapchainError('hash', 'HASH_COLLISION', `${clash} ${advice}`);
    }
    this.#claims.set(name.toLowerCase(), { digest: () => digest, label });
  }
}
