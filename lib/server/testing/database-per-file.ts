import { afterAll } from 'vitest';
import { dropDatabase, resetDatabase } from './database';

await resetDatabase();
afterAll(dropDatabase);
