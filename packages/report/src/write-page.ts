// No text from the build goes into markup. It travels as JSON or base64, and the script puts it into text nodes.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { PageData } from './page-data.ts';
import { CHAIN_STYLES } from './styles/chain.ts';
import { CODE_STYLES } from './styles/code.ts';
import { FRAME_STYLES } from './styles/frame.ts';
import { SIZES_STYLES } from './styles/sizes.ts';
import { TABLE_STYLES } from './styles/tables.ts';

const ICON =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Cpath fill='%234f6bed' " +
  "d='M0 0h9v16H0z'/%3E%3Cpath fill='%2338b2a0' d='M10 0h6v9h-6z'/%3E%3Cpath fill='%23f0a23b' d='M10 10h6v6h-6z'/%3E%3C/svg%3E";

const allow = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** `codes` has the packed code of each of `data.files` that has any. */
export async function writePage(data: PageData, codes: readonly (string | undefined)[]): Promise<string> {
  // scripts/build.js bundles the modules of page/ into this file.
  const script = await readFile(new URL('report-page.js', import.meta.url), 'utf8');
  const styles = FRAME_STYLES + TABLE_STYLES + SIZES_STYLES + CODE_STYLES + CHAIN_STYLES;
  const policy = `default-src 'none'; script-src ${allow(script)}; style-src ${allow(styles)}; img-src data:`;
  const blocks = codes.map((code, index) =>
    code ? `<script type="text/plain" id="code-${index}">${code}</script>\n` : '',
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>mapchain report</title>
<link rel="icon" href="${ICON}">
<style>${styles}</style>
</head>
<body>
<noscript>This report needs JavaScript.</noscript>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
${blocks.join('')}<script type="module">${script}</script>
</body>
</html>
`;
}
