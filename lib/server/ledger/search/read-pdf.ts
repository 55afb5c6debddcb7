import { join } from 'node:path';
import { MOST_LETTERS } from '@/lib/formats/file-text';
import { packageFolder } from '../../platform/package-folder';

const LONGEST_MS = 20_000;
const LARGEST_HEAP_MB = 384;
const LARGEST_GROWTH_BYTES = 768 * 2 ** 20;
const WATCH_MS = 100;

// As text, since a file of its own would have to be found in both bundles and in the tests.
const SCRIPT = `
const { parentPort, workerData: { from, bytes, most } } = require('node:worker_threads');
const path = require('node:module').createRequire(from).resolve('@libpdf/core');
import(require('node:url').pathToFileURL(path).href).then(async ({ PDF }) => {
  let text = '';
  for (const page of (await PDF.load(bytes)).getPages())
    if (text.length < most) text += page.extractText().text + '\\n';
  parentPort.postMessage(text.slice(0, most));
});`;

/** In a thread of its own, which is ended at its limits: a small PDF can unpack without end. */
export function readPdf(bytes: Uint8Array): Promise<string> {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const thread = new Worker(SCRIPT, {
    eval: true,
    execArgv: [],
    workerData: { from: join(packageFolder(), 'package.json'), bytes, most: MOST_LETTERS },
    resourceLimits: { maxOldGenerationSizeMb: LARGEST_HEAP_MB },
  });
  const [endMs, mostBytes] = [performance.now() + LONGEST_MS, process.memoryUsage.rss() + LARGEST_GROWTH_BYTES];
  // The heap's limit does not cover buffers.
  const watch = setInterval(() => {
    if (performance.now() > endMs || process.memoryUsage.rss() > mostBytes) void thread.terminate();
  }, WATCH_MS);
  return new Promise<string>((resolve, reject) => {
    thread.on('message', resolve).on('error', reject);
    thread.on('exit', () => reject(new Error('The PDF takes too long or too much memory')));
  }).finally(() => {
    clearInterval(watch);
    return thread.terminate();
  });
}
