/** A file, wherever it came from. The name appears in messages, and says which table a CSV file is. */
export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}
