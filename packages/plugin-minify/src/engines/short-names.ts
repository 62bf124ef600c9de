// Left to itself, terser prints a whole chunk an extra time to count its characters, and builds names from the most
// frequent ones. That takes a tenth of its time. Minified code is so alike that one fixed order compresses as well.

/** By how often they occur in minified code. A name cannot start with one of the last ten. */
const CHARACTERS = 'etnirsoaculhfdpgmyvbxSwTCMAE_IRkPDLONFBzjUVG$HWqYXKZJQ0123456789';
const FIRST_COUNT = CHARACTERS.length - 10;

/** terser asks for the first names again in every scope. */
const known: string[] = [];

/** Another identifier for each index from 0, the shortest first. terser itself skips the reserved words. */
export function nthName(index: number): string {
  if (known[index] !== undefined) return known[index];
  let name = CHARACTERS[index % FIRST_COUNT]!;
  for (let rest = Math.floor(index / FIRST_COUNT); rest > 0; rest = Math.floor((rest - 1) / CHARACTERS.length)) {
    name += CHARACTERS[(rest - 1) % CHARACTERS.length];
  }
  // terser compares each name with all that a scope uses. V8 interns the key of a property, which makes that quick.
  return (known[index] = Object.keys({ [name]: true })[0]!);
}
