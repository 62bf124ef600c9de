import { prerender } from '$app/server';

export const keyLength = prerender(
  () => {
    const key: string = 'k-server-only';
    return key.length;
  },
  { dynamic: true },
);
