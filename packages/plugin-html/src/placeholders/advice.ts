const FUNCTION = 'make "template" a function that returns the page';

/** What to use in the place of a placeholder. The host fills in `%NAME%` in the pages that it builds itself. */
export function adviceFor(placeholder: string, isHostPage: boolean): string {
  if (/\btitle\b|_TITLE%/.test(placeholder) && !/_APP_|VITE_/.test(placeholder)) {
    return 'Write the title into the page, or set the option "title" of html().';
  }
  if (/PUBLIC_URL|BASE_URL|publicPath|assetPrefix/.test(placeholder)) {
    return isHostPage
      ? 'Start the URL with "/" alone, as in href="/favicon.ico". The build puts "base" in front.'
      : 'Write the URL at which the file is served. Tags that load the build get theirs from the option "publicPath".';
  }
  if (/\.(?:files|tags)\b|(?:head|body)(?:Tags|End)|entrypoints/.test(placeholder)) {
    return isHostPage
      ? 'Remove it, and load the entry\'s source with <script type="module" src>. The build adds the other tags.'
      : 'Remove it: html() adds the tags. <!-- mapchain:head --> and <!-- mapchain:body --> choose their place.';
  }
  if (/\brequire\(/.test(placeholder)) {
    return isHostPage
      ? "Write only the file's path, and the build includes the file."
      : `Write the URL at which the file is served. To include a file's text, ${FUNCTION}.`;
  }
  if (/\.meta\b(?!\.env)/.test(placeholder)) return 'Set the option "meta" of html().';
  if (!isHostPage) return `Write the value into the page, or ${FUNCTION}.`;
  if (/NODE_ENV|%MODE%/.test(placeholder)) return 'Write %MODE%.';
  const name =
    /(?:REACT_APP_|VUE_APP_|SNOWPACK_PUBLIC_|RAZZLE_|VITE_|\.env\.(?!\w+_APP_|VITE_))(\w+)/.exec(placeholder)?.[1] ??
    'NAME';
  return `Write %VITE_${name}%, and set VITE_${name} in .env.`;
}
