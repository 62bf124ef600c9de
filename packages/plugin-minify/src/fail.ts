import { MapchainError, type MessageDetails } from '@mapchain/pipeline';

export function fail(code: string, message: string, details?: MessageDetails): never {
  throw new MapchainError('minify', code, message, details);
}
