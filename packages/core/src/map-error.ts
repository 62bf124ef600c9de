export type MapErrorCode = 'INVALID_MAP' | 'MAP_TOO_LARGE' | 'MAP_TOO_DEEP';

/** The only error that reading or chaining a map throws. Its message names the cause; the caller knows the file. */
export class MapError extends Error {
  readonly code: MapErrorCode;

  constructor(code: MapErrorCode, message: string) {
    super(message);
    this.name = 'MapError';
    this.code = code;
  }
}
