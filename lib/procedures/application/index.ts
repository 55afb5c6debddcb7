export * from './correction';
export * from './schema';
export * from './state';
