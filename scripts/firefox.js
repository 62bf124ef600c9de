import { requireProgram } from './programs.js';

export const findFirefox = () =>
  requireProgram({
    title: 'Firefox',
    variable: 'FIREFOX_PATH',
    names: ['firefox-esr', 'firefox'],
    usualPlaces: [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    ],
  });

/** Vitest runs this once, before any test. */
export function setup() {
  process.env.FIREFOX_PATH = findFirefox();
}
