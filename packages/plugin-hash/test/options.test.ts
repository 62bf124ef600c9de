import { expect, test } from 'vitest';
import { hash } from '../src/index.ts';

test.each([
  [{ algorithm: 'sha265' }, /Option "algorithm" cannot be 'sha265'.*Did you mean 'sha2\d\d'\?/],
  [{ encoding: 'base64' }, /Option "encoding" cannot be 'base64'.*Did you mean 'base(?:36|64url)'\?/],
  [{ length: 0 }, /Option "length" cannot be 0/],
  [{ algorithm: 'md5', length: 33 }, /Option "length" cannot be 33: a md5 digest has 32 characters in hex/],
  [{ maps: 'siblings' }, /Did you mean 'sibling'\?/],
  [{ manifest: '../manifest.json' }, /Option "manifest" cannot be '..\/manifest.json'.*inside the output folder/],
  [{ manifest: '/manifest.json' }, /Option "manifest"/],
  [{ manifest: '' }, /Option "manifest"/],
  [{ importmap: true }, /Unknown option "importmap".*Did you mean "importMap"\?/],
])('refuses %j and says why', (options, message) => {
  expect(() => hash(options)).toThrow(message);
});
