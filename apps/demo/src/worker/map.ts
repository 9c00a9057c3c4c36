/** A file of its own, so that the forces load only for a case with a network. */
export { layOutNetwork } from '@switchcurve/charts';
