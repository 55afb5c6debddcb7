// Usage: migration.mjs NAME. Writes the SQL that takes the existing migrations to prisma/schema.
import { bundle } from './steps.mjs';

const [name = ''] = process.argv.slice(2);
if (!/^[a-z0-9][a-z0-9_-]*$/.test(name)) {
  console.error('Name the migration in lower-case letters, digits and dashes: npm run migration -- add-register');
  process.exit(2);
}

await bundle(['lib/server/database/write-migration.ts'], 'dist/tools');
const { writeMigration } = await import('../dist/tools/write-migration.js');
const file = await writeMigration(name);
// The migration engine leaves a timer that would hold the process for ten seconds.
process.stdout.write(file ? `Wrote ${file}\n` : 'The migrations already match the schema.\n', () => process.exit(0));
