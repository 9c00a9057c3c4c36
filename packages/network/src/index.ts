export { type DcGrid, dcGrid } from './dc-grid';
