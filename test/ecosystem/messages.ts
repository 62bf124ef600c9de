import { withoutTimings } from '../support/guide.ts';

// Hosts print a message's text and not its code, and some frameworks wrap the lines.
const NOTICES = {
  SOURCES_TEXT_WITHHELD: /so public maps leave out the source code/g,
  MAPS_OFF: /has turned (?:the client's )?maps off/g,
  NAMES_LEFT_TO_HOST: /so they keep Vite's hashes/g,
  MAPS_NAMED_BY_CODE: /They are named by their code/g,
  NO_PAGES: /so the options of html\(\) do not reach them/g,
  NO_IMPORT_MAP: /so they get no import map/g,
  IMPORT_MAP_UNUSABLE: /Option "importMap" has no effect/g,
  IMPORT_MAP_TARGET: /includes browsers without import maps/g,
  PAGES_UNFINISHED: /after the build had ended, so/g,
  MAP_NOT_LINKED: /A source map would give wrong positions/g,
  MAPS_NOT_FOLLOWED: /could not be followed, so their positions/g,
};

/** Each message of mapchain's that a build printed, by its code if it is a known notice. `VERIFIED` is left out. */
export function messagesOf({ stdout, stderr }) {
  const text = withoutTimings(`${stdout}\n${stderr}`).replace(/\s*\n[│|]\s+/g, ' ');
  return [...text.matchAll(/\[?(?:plugin )?mapchain:[a-z-]+\]?.*|.*SOURCEMAP_.*/g)]
    .map(([message]) => Object.keys(NOTICES).find((code) => message.match(NOTICES[code])) ?? message)
    .filter((message) => !/No faults in \d/.test(message))
    .sort();
}

/** What a build printed as warnings. Some tools draw their progress there too. */
export function warningsOf({ stderr }, ownWarnings) {
  return withoutTimings(stderr)
    .split('\n')
    .filter((line) => /[a-z]{3}/.test(line) && !/^(?:[⠀-⣿✓✔-] )/.test(line) && !ownWarnings?.test(line));
}
