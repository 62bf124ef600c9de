import path from 'node:path';

const OURS = /^(NODE_ENV|NODE_PATH|INIT_CWD|VITEST.*|TEST|npm_(package|lifecycle)_.*|npm_config_(local_)?prefix)$/i;

/** The environment without what npm and Vitest put into it, for commands that a user would run. */
export const usersEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((dir) => !dir.includes('node_modules'))
    .join(path.delimiter),
};
