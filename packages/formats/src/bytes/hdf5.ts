import { InputError } from '@switchcurve/model';
import type { Dataset, File } from 'h5wasm';
import { checkLimit } from '../limits';
import type { NamedBytes } from '../named-bytes';

/** An array in an HDF5 file, which is unpacked only when its values are asked for. */
export interface Variable {
  readonly shape: readonly number[];
  readonly size: number;
  attribute(name: string): string | undefined;
  /** Row by row. */
  values(): ArrayLike<unknown>;
}

/** What stands at the top level of an HDF5 file. */
export interface Variables {
  readonly attributes: ReadonlyMap<string, string>;
  readonly variables: ReadonlyMap<string, Variable>;
}

/** In the library's own file system, which is in memory and holds nothing else. */
const PATH = '/case.h5';

/** Reads from an HDF5 file, such as one of netCDF 4, within the limit on unpacked bytes. */
export async function withVariables<Read>(
  { name, bytes }: NamedBytes,
  read: (contents: Variables) => Read,
): Promise<Read> {
  const hdf5 = await import('h5wasm');
  const library = await hdf5.ready;
  library.activate_throwing_error_handler();
  library.FS.writeFile(PATH, bytes);

  let unpacked = 0;
  const variableOf = (dataset: Dataset): Variable => {
    const shape = dataset.shape ?? [];
    const size = shape.reduce((product, length) => product * length, 1);
    return {
      shape,
      size,
      attribute: (key) => dataset.attrs[key]?.value?.toString(),
      values() {
        checkLimit('unpacked bytes', (unpacked += size * dataset.metadata.size), name);
        if (size === 0) return [];
        return shape.length === 0 ? [dataset.value] : (dataset.value as ArrayLike<unknown>);
      },
    };
  };

  let file: File | undefined;
  try {
    const opened = (file = new hdf5.File(PATH, 'r'));
    const keys = opened.keys();
    checkLimit('columns', keys.length, name);
    const variables = keys.flatMap((key) => {
      const entry = opened.get(key);
      return entry instanceof hdf5.Dataset ? [[key, variableOf(entry)] as const] : [];
    });
    const attributes = Object.entries(opened.attrs).map(
      ([key, { value }]) => [key, String(value)] as const,
    );
    return read({ attributes: new Map(attributes), variables: new Map(variables) });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${name}: the netCDF file is damaged or cut short`);
  } finally {
    close(file);
    library.FS.unlink(PATH);
  }
}

function close(file: File | undefined): void {
  try {
    file?.close();
  } catch {
    // Only a damaged file fails to close, and its fault has been reported.
  }
}
