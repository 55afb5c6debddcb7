import { setTimeout } from 'node:timers/promises';
import { isRefusal } from '@/lib/i18n/problem';
import type { Actor } from '@/lib/server/accounts/actor';
import { runCheck } from '@/lib/server/checks/run-check';
import { log } from '@/lib/server/platform/log';
import type { CheckEvent } from '../check-event';
import type { Posted } from '../read-posted';

/** Few enough for a browser to parse a line between two frames. */
const STATIONS_PER_LINE = 250;
const PROGRESS_EVERY_MS = 150;

export async function* checkEvents(actor: Actor, { stations, ...rest }: Posted): AsyncGenerator<CheckEvent, void> {
  const stop = new AbortController();
  try {
    yield { type: 'progress', stage: 'checking', done: 0, total: stations.length };
    let done = 0;
    const running = runCheck(actor, stations, {
      rejected: rest.rejected,
      signal: stop.signal,
      onProgress: (count) => (done = count),
    });
    let results;
    while (!(results = await Promise.race([running, setTimeout(PROGRESS_EVERY_MS)])))
      yield { type: 'progress', stage: 'checking', done, total: stations.length };
    for (let start = 0; start < stations.length; start += STATIONS_PER_LINE) {
      const part = stations.slice(start, start + STATIONS_PER_LINE);
      yield {
        type: 'stations',
        stations: part.map((station, index) => ({ station, result: results[start + index]! })),
      };
    }
    yield { type: 'end', ...rest };
  } catch (error) {
    if (!isRefusal(error)) log.error({ err: error }, 'A check failed');
    yield { type: 'failed', problems: isRefusal(error) ? error.problems : [{ code: 'unexpected' }] };
  } finally {
    // The reader has gone, or the check is over.
    stop.abort();
  }
}
