// Usage: ensure.mjs installed | built [postgres].
// It runs on a fresh clone, so it may import nothing from node_modules.
import { isBuilt, isInstalled } from './freshness.mjs';
import { installPostgres } from './postgres.mjs';
import { run } from './run.mjs';

if (!isInstalled()) {
  console.log('Installing dependencies…');
  const args = ['ci', '--include=dev'];
  if (process.env.npm_execpath) run(process.execPath, [process.env.npm_execpath, ...args]);
  else run('npm', args);
}
if (process.argv[3] === 'postgres') installPostgres();
if (process.argv[2] === 'built' && !isBuilt()) {
  console.log('Building Borderband…');
  run(process.execPath, ['scripts/build.mjs']);
}
