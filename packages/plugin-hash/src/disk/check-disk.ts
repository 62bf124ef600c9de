import { listOf } from '@mapchain/core/internal';
import { type Log, WrittenFolder } from '@mapchain/pipeline';
import { sha256 } from '@mapchain/release';

/** Warns of those of `names` that are no longer what they were named for. A deleted file tells no lie, so it passes. */
export function checkHashedFiles(folder: WrittenFolder, names: readonly string[], log: Log): void {
  const altered = names.filter((name) => {
    const { digest } = folder.files.get(name) ?? {};
    const content = digest && folder.read(name);
    return content && sha256(content) !== digest;
  });
  if (altered.length === 0) return;
  log.warn(
    'EDITED_AFTER_NAMING',
    `${listOf(altered.sort())} changed on disk after being named, so the hash no longer matches and caches can serve stale bytes. ` +
      'Move the edit from writeBundle or closeBundle to generateBundle, or exclude the file.',
  );
}
