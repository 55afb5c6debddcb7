import { Logger } from 'graphile-worker';
import { log } from './log';

/** Sends the job queue's messages to our log. It reports every finished job, which is only of use in debugging. */
export const queueLogger = new Logger(() => (level, message) => {
  const severity: string = level;
  if (severity === 'error') log.error(message);
  else if (severity === 'warning') log.warn(message);
  else log.debug(message);
});
