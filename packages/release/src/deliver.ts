// `@mapchain/release/deliver`: makes the delivery table and all that it lists, for deliver() and for the commands.
export { deliverFolder, derivedFilesOf } from './deliver/deliver-folder.ts';
export { isRecord, listFiles } from './deliver/list-files.ts';
export type { Delivered, Delivery, KnownFile } from './deliver/types.ts';
