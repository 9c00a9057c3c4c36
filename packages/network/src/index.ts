export { dcGrid } from './dc-grid';
