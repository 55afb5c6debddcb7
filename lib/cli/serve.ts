import { setFlagsFromString } from 'node:v8';
import { withDatabase } from '@/lib/server/runtime/with-database';
import { startWorker } from '@/lib/server/jobs/worker';
import { adoptDemoSettings } from '@/lib/server/runtime/demo-settings';
import { stopSignal } from '@/lib/server/runtime/stop-signal';
import { listen } from '@/lib/server/runtime/web-server';
import { welcome } from '@/lib/server/runtime/welcome';
import { settings } from '@/lib/server/platform/settings';
import { commandWords } from './words';

const SAFE_SECRET_LENGTH = 32;

/** Runs the web server and the worker in this process until it is told to stop. */
export async function serve({ demo = false, dev = false }: { demo?: boolean; dev?: boolean }): Promise<void> {
  const words = commandWords();
  // With memory to spare, V8 lets the heap reach four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=100');
  const stopped = stopSignal();
  if (demo) adoptDemoSettings();
  const web = await listen(dev);
  if (settings().secret.length < SAFE_SECRET_LENGTH) {
    console.error(words.t('system.weakSecret', { minimum: SAFE_SECRET_LENGTH }));
  }

  await withDatabase(
    async () => {
      if (demo) await (await import('@/lib/server/demo/start')).startDemo();
      await web.prepare();
      const stopWorker = await startWorker();
      await welcome(words);
      web.open();

      await stopped;
      console.log(words.t('system.stopping'));
      await Promise.all([web.close(), stopWorker()]);
    },
    { asServer: true },
  );
}
