// Builds the package when npm installs it from a git URL or a folder. A plain install in a checkout builds nothing.
// package.json bundles one small dependency so that npm unpacks this package before all others. Otherwise a global
// install from git races with the second install that npm runs to prepare it, and fails with ENOTEMPTY.
import { existsSync, realpathSync } from 'node:fs';
import { ROOT, run } from './run.mjs';

const { npm_config_global: global, npm_config_location: location, npm_config_local_prefix: project } = process.env;
const isGlobal = global === 'true' || location === 'global';
const isOwnProject = !project || (existsSync(project) && realpathSync(project) === realpathSync(ROOT));

if (isGlobal || !isOwnProject) {
  // npm hands its options down, and these would turn the install of the build's tools into a global one.
  for (const name of Object.keys(process.env))
    if (/^npm_config_(global|location|install_links|allow_scripts)$/i.test(name)) delete process.env[name];
  run(process.execPath, ['scripts/ensure.mjs', 'built']);
}
