import { Problem } from '@switchcurve/model';

/** A file, wherever it came from. The name appears in messages, and says which table a CSV file is. */
interface NamedBytes {
    readonly name: string;
    readonly bytes: Uint8Array;
}

interface TableOptions {
    /** What columns headed `a`, `b` and `c` mean, such as `a+bP+cP^2`. They are refused without it. */
    readonly costForm?: string;
    /** Settles `1,200` and `1.200`. By default the case's other numbers do. */
    readonly decimal?: 'point' | 'comma';
    /** Accepts a fleet with no demand. Default false. */
    readonly allowNoDemand?: boolean;
}

interface ReadOptions extends TableOptions {
    /** A demand table, which gives a MATPOWER case a day, or replaces that of a case in tables. */
    readonly demand?: NamedBytes;
}
type CaseFormat = 'json' | 'tables' | 'xlsx' | 'pglib' | 'unitcommitment-jl' | 'matpower' | 'pypsa';
interface ReadCase {
    /** Validated. */
    readonly problem: Problem;
    readonly warnings: string[];
    readonly format: CaseFormat;
}
/** A case from its one file, or from the files of its folder. The content says which format it is in. */
declare function readCase(files: readonly NamedBytes[], options?: ReadOptions): Promise<ReadCase>;

export { type CaseFormat as C, type NamedBytes as N, type ReadCase as R, type ReadOptions as a, readCase as r };
