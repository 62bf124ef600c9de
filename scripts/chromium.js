// Finds a Chrome or Chromium for the browser tests. Run as a script, it gets one if there is none.
import { existsSync } from 'node:fs';
import path from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

export async function findChromium() {
  const found = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((dir) => NAMES.map((name) => path.join(dir, name)));
  return process.env.CHROME_PATH ?? found.find((file) => existsSync(file));
}
