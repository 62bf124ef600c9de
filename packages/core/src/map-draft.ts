import { decode, encode } from '@jridgewell/sourcemap-codec';
import { type Edit, shiftTable } from './edits.ts';
import { mapToBytes, mapToText } from './map-bytes.ts';
import { type MappingTable, readMappings } from './mapping-table.ts';
import { writeMappings } from './mappings-writer.ts';
import type { DecodedMappings, MapFields, SourceMap } from './types.ts';

/**
 * A map that several steps work on in turn. It holds whichever forms it has been asked for (JSON text or bytes, fields,
 * encoded mappings, decoded mappings) and converts only on demand, so a map that nobody reads is never parsed and
 * a map that many steps change is decoded and serialised once.
 */
export class MapDraft {
  #json: string | undefined;
  #bytes: Buffer | undefined;
  #fields: MapFields | undefined;
  #encoded: string | undefined;
  #decoded: DecodedMappings | undefined;
  #table: MappingTable | undefined;

  /** Takes a regular map that is known to be sound, as an object or as JSON. `parsed` is that JSON as an object. */
  constructor(map: SourceMap | string, parsed?: SourceMap) {
    if (typeof map === 'string') this.#json = map;
    const object = typeof map === 'string' ? parsed : map;
    if (object) this.#adopt(object);
  }

  /** For a map whose mappings are decoded already. */
  static ofTable(fields: MapFields, table: MappingTable): MapDraft {
    const draft = new MapDraft({ ...fields, mappings: '' });
    draft.#encoded = undefined;
    draft.#table = table;
    return draft;
  }

  /** Everything but the mappings. Change it through `update`. */
  get fields(): Readonly<MapFields> {
    return this.#parsed();
  }

  get mappings(): string {
    this.#parsed();
    return (this.#encoded ??= this.#table ? writeMappings(this.#table) : encode(this.#decoded ?? []));
  }

  /** After changing the result in place, hand it to `setMappings`. */
  table(): MappingTable {
    return (this.#table ??= readMappings(this.toObject()));
  }

  /** After changing the result in place, hand it to `setMappings`. */
  decoded(): DecodedMappings {
    return (this.#decoded ??= decode(this.mappings));
  }

  /** Replaces fields. A field set to `undefined` is left out of the JSON. */
  update(changes: Partial<MapFields>): void {
    this.#fields = { ...this.#parsed(), ...changes };
    this.#json = this.#bytes = undefined;
  }

  /** Replaces the mappings, and drops the `scopes` and `ranges` that described the old ones. */
  setMappings(mappings: DecodedMappings | MappingTable | string): void {
    this.update({ scopes: undefined, ranges: undefined });
    this.#encoded = typeof mappings === 'string' ? mappings : undefined;
    this.#decoded = Array.isArray(mappings) ? mappings : undefined;
    this.#table = typeof mappings === 'string' || Array.isArray(mappings) ? undefined : mappings;
  }

  /** Keeps the mappings in step with sorted edits to `code`, the text that they map. */
  followEdits(code: string, edits: readonly Edit[]): void {
    this.setMappings(shiftTable(code, this.table(), edits));
  }

  toObject(): SourceMap {
    return { ...this.#parsed(), mappings: this.mappings };
  }

  /** `toString()` in UTF-8. */
  toBytes(): Buffer {
    return (this.#bytes ??= this.#json === undefined ? mapToBytes(this.toObject()) : Buffer.from(this.#json));
  }

  toString(): string {
    return (this.#json ??= mapToText(this.#bytes ?? this.toObject()));
  }

  #parsed(): MapFields {
    return this.#fields ?? this.#adopt(JSON.parse(this.#json ?? '') as SourceMap);
  }

  #adopt({ mappings, ...fields }: SourceMap): MapFields {
    this.#encoded = mappings;
    return (this.#fields = { ...fields, names: fields.names ?? [] });
  }
}
