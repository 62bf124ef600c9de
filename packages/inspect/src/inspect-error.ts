/** A wrong call, such as a folder that does not exist. Its message is one line, and its `code` is in the docs. */
export class InspectError extends Error {
  readonly code: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = 'InspectError';
    this.code = code;
  }
}

/** What went wrong, on one line. */
export function causeOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/\s+/g, ' ');
}

export function unreadable(file: string, cause: unknown): InspectError {
  return new InspectError('UNREADABLE', `Cannot read ${file}: ${causeOf(cause)}.`, { cause });
}

/** Runs `read`, and names the file if that fails. */
export function reading<Result>(file: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    throw unreadable(file, cause);
  }
}

/** Refuses options that are not among `known`, so that a misspelt one is not silently without effect. */
export function refuseUnknownOptions(options: object, known: readonly string[]): void {
  if (typeof options === 'string') {
    throw new InspectError('INVALID_OPTION', `The options must be an object with ${known.join(', ')}, not a string.`);
  }
  const unknown = Object.keys(options ?? {}).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new InspectError('UNKNOWN_OPTION', `Unknown option "${unknown}". The options are ${known.join(', ')}.`);
}
