export * from './act';
export * from './allowed';
export * from './changes';
export * from './describe';
export * from './state';
export * from './correction';
export * from './schema';
