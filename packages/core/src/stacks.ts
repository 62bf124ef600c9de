// `@mapchain/core/stacks`: finds the frames of stacks in any text. It is not API. Both `mapchain trace` and the
// report's page use it, so nothing that it imports may need Node.
export { lineAt, Lines } from './lines.ts';
export { countFromOne } from './stacks/count-from-one.ts';
export { findStacks } from './stacks/find-frames.ts';
export { type FoundFrame, ownName } from './stacks/found-frame.ts';
export { misfit, needsNoLookUp } from './stacks/reasons.ts';
export { closestToUrl, compareWithUrl, type Namesake, segmentsOf, sharedEnd } from './stacks/script-urls.ts';
export type { GeneratedPosition, OriginalPosition } from './stacks/types.ts';
export { isJson } from './stacks/view.ts';
