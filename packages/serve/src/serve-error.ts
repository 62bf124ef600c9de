/** An error that says what is wrong and what to do. Its `code` is stable, and listed in the docs. */
export class ServeError extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(`[mapchain:serve] ${message}`);
    this.name = 'ServeError';
    this.code = code;
  }
}

/** A running server reports a problem through Node's warnings, and goes on. */
export function warn({ code, message }: ServeError): void {
  process.emitWarning(message, { code });
}

/** Every option of this package is a string. */
export function checkOptions(caller: string, options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) {
    throw new ServeError('INVALID_OPTION', `${caller} takes its options as an object, such as { ${known[0]}: '…' }.`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!known.includes(name)) {
      throw new ServeError('UNKNOWN_OPTION', `${caller} has no option "${name}". It takes "${known.join('" and "')}".`);
    }
    if (value !== undefined && typeof value !== 'string') {
      throw new ServeError('INVALID_OPTION', `Option "${name}" of ${caller} takes a string, not ${typeof value}.`);
    }
  }
}
