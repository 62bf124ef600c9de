// The delivery table. Servers load this, so it imports no parser.
export * from './delivery/delta-codec.ts';
export * from './delivery/headers.ts';
export * from './delivery/read-table.ts';
export * from './delivery/routes.ts';
export * from './delivery/table.ts';
