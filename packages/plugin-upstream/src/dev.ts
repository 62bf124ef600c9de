// The dev server's side: one file at a time, with nothing kept, since any file may change between two requests.
import path from 'node:path';
import {
  composeMap,
  MapDraft,
  originalText,
  relativePath,
  type SourceMap,
  stripMapComments,
} from '@mapchain/core/internal';
import type { Log } from '@mapchain/pipeline';
import { chainBundle } from './chain-bundle.ts';
import { FileNode } from './file-node.ts';
import { Follower } from './follower.ts';
import type { DevWork } from './host/dev-server.ts';
import { languageOf } from './locate.ts';
import type { ResolvedOptions } from './options.ts';
import { keyOf, type Problem, report } from './problems.ts';
import { Scope } from './scope.ts';
import { SourceNames } from './source-names.ts';

/** Milliseconds without a new problem before the summary is due. A page asks for its modules in a burst. */
const QUIET = 300;

function mapOf(node: FileNode, code: string): SourceMap {
  const draft = new MapDraft(originalText(code, node.name).map);
  const names = new SourceNames();
  names.suffixFor(node.name, node.content);
  composeMap(draft, [node], (leaf) => {
    const name = leaf instanceof FileNode ? relativePath(path.dirname(node.name), leaf.name) : leaf.name!;
    return name + names.suffixFor(leaf.name!, leaf.content);
  });
  return draft.toObject();
}

export function devWork(given: ResolvedOptions, root: string, log: Log): DevWork {
  // `missingSources: 'keep'` is unsafe here, because Vite would read a source without text from anywhere on disk.
  // `problems: 'error'` is lowered so that a faulty map does not stop the server.
  const options: ResolvedOptions = {
    ...given,
    missingSources: 'fallback',
    problems: given.problems === 'error' ? 'each' : given.problems,
  };
  const scope = new Scope(options, root);
  const told = new Set<string>();
  const waiting: Problem[] = [];
  let timer: NodeJS.Timeout | undefined;

  const tell = (problems: Iterable<Problem>): void => {
    for (const problem of problems) {
      if (told.has(keyOf(problem))) continue;
      told.add(keyOf(problem));
      waiting.push(problem);
      clearTimeout(timer);
      timer = setTimeout(() => report(waiting.splice(0), options.problems, root, log), QUIET).unref();
    }
  };

  return {
    load(file) {
      const node = new Follower(scope).followFile(path.resolve(file));
      if (!node || node.isSkipped) return undefined;
      tell(node.problems);
      // The host must not follow the comment again, least of all one that was refused.
      const code = stripMapComments(node.content!, languageOf(file));
      return { code, map: node.link && mapOf(node, code), inputs: node.inputs };
    },
    upstream: (bundle) => tell(chainBundle(bundle, new Follower(scope)).problems),
  };
}
