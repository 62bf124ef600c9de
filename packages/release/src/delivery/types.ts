import { mimes } from 'mrmime';

/** Media types by file extension, without the dot. The library leaves out the types of vendors. */
export const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ...mimes,
  // Browsers refuse to run a module with the registered type, `application/node`.
  cjs: 'text/javascript',
  eot: 'application/vnd.ms-fontobject',
  flac: 'audio/flac',
  ico: 'image/x-icon',
  m3u8: 'application/vnd.apple.mpegurl',
  m4v: 'video/mp4',
};
