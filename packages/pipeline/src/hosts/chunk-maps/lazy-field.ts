/**
 * Makes a field compute its value when it is read, until a plugin assigns to it. Few plugins read a map's text or its
 * mappings, and large ones are slow to make. Returns a function that tells whether the field is still unassigned.
 */
export function setLazy<Key extends string>(object: Record<Key, unknown>, key: Key, read: () => string): () => boolean {
  Object.defineProperty(object, key, {
    configurable: true,
    enumerable: true,
    get: read,
    set(value: unknown) {
      Object.defineProperty(this, key, { value, writable: true });
    },
  });
  return () => Object.getOwnPropertyDescriptor(object, key)?.get === read;
}
