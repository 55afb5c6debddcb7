export * from './correction';
export * from './report';
export * from './schema';
