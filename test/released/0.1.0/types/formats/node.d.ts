import { N as NamedBytes, a as ReadOptions, R as ReadCase } from './read-case-BMCHzeRn.js';
import '@switchcurve/model';

/** The file at a path, or the files directly inside a folder. */
declare function loadFiles(path: string): Promise<NamedBytes[]>;
declare function readCaseAt(path: string, options?: ReadOptions): Promise<ReadCase>;

/**
 * Refuses a target that is an input, a file of an input folder, or inside such a folder. Files are
 * compared by identity, which sees through links and through a disk that ignores letter case.
 */
declare function protectInputs(targets: readonly string[], inputs: readonly string[]): Promise<void>;

/**
 * Writes a file, or a folder of files, so that no reader ever sees part of one. It refuses to
 * touch any of the `inputs`. A table left in the folder by an earlier case is removed.
 */
declare function writeAtomically(path: string, content: Uint8Array | readonly NamedBytes[], { inputs }: {
    readonly inputs: readonly string[];
}): Promise<void>;

export { loadFiles, protectInputs, readCaseAt, writeAtomically };
