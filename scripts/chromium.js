import { requireProgram } from './programs.js';

export const findChromium = () =>
  requireProgram({
    title: 'Chrome or Chromium',
    variable: 'CHROME_PATH',
    names: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    usualPlaces: [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ],
  });

/** Vitest runs this once, before any test. */
export function setup() {
  process.env.CHROME_PATH = findChromium();
}
