// Usage: build.mjs [client | cli]. With no argument it builds everything.
import { forgetBuild, recordBuild, sourcesDigest } from './freshness.mjs';
import { buildCommandLine, buildWebApp, generateClient } from './steps.mjs';

const [upTo] = process.argv.slice(2);
const digest = sourcesDigest();

generateClient();
if (upTo !== 'client') {
  forgetBuild();
  await buildCommandLine();
}
if (upTo === undefined) {
  buildWebApp();
  recordBuild(digest);
}
