// Left to itself, terser prints a whole chunk an extra time to count its characters, and builds names from the most
// frequent ones. That takes a tenth of its time. Minified code is so alike that one fixed order compresses as well.

/** The characters of names, ordered by how often they occur in minified code. The last ten cannot start a name. */
const CHARACTERS = 'etnirsoaculhfdpgmyvbxSwTCMAE_IRkPDLONFBzjUVG$HWqYXKZJQ0123456789';
const FIRST_COUNT = CHARACTERS.length - 10;

/** The names made so far. terser asks for the first names again in every scope. */
const known: string[] = [];

/** Returns a different identifier for each index from 0, the shortest first. terser itself skips reserved words. */
export function nthName(index: number): string {
  if (known[index] !== undefined) return known[index];
  let name = CHARACTERS[index % FIRST_COUNT]!;
  for (let rest = Math.floor(index / FIRST_COUNT); rest > 0; rest = Math.floor((rest - 1) / CHARACTERS.length)) {
    name += CHARACTERS[(rest - 1) % CHARACTERS.length];
  }
  // terser compares each name with all those in a scope. Using the name as a property key makes V8 intern it, and
  // interned strings compare quickly.
  return (known[index] = Object.keys({ [name]: true })[0]!);
}
