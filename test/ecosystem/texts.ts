import { readFolder } from '../support/project.ts';

/** Each app that has a server holds this in code that only the server runs. */
export const SERVER_ONLY = 'k-server-only';

/** The text of each file, and that of the maps inside it. */
export function textsOf(dir) {
  const decode = (_, base64) => Buffer.from(base64, 'base64').toString();
  return [...readFolder(dir)].map(([name, bytes]) => [
    name,
    String(bytes).replace(/json[^,]{0,20};base64,(\S+)/g, decode),
  ]);
}

export const namesWith = (texts, pattern) =>
  texts.filter(([name, text]) => `${name}\n${text}`.match(pattern)).map(([name]) => name);
