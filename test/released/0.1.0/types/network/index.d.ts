import { Problem, Grid } from '@switchcurve/model';

/** The DC network of a valid problem. */
declare function dcGrid(problem: Problem): Grid;

export { dcGrid };
