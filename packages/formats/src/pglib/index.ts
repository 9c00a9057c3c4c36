export { isPglib, readPglib } from './read';
export { writePglib } from './write';
