export * from './formats';
export { exportListing } from './export-listing';
export type { Listed, Listing } from './listing';
