/** An error that says what is wrong and what to do. Its `code` is stable, and listed in the docs. */
export class ServeError extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(`[mapchain:serve] ${message}`);
    this.name = 'ServeError';
    this.code = code;
  }
}
