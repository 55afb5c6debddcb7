import { withDatabase } from '@/lib/server/runtime/with-database';
import { startWorker } from '@/lib/server/jobs/worker';
import { stopSignal } from '@/lib/server/runtime/stop-signal';
import { commandWords } from './words';

/** Runs a worker with no web server until it is told to stop. */
export async function work(): Promise<void> {
  const stopped = stopSignal();
  await withDatabase(async () => {
    const stopWorker = await startWorker();
    console.log(commandWords().t('system.working'));
    await stopped;
    await stopWorker();
  });
}
