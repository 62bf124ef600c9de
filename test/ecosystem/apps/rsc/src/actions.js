'use server';

export async function keyLength() {
  const key = 'k-server-only';
  return key.length;
}
