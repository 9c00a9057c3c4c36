export { isPglib, readPglib } from './read';
