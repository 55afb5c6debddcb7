import { setTimeout } from 'node:timers/promises';
import { isRefusal } from '@/lib/i18n/problem';
import type { Actor } from '@/lib/server/accounts/actor';
import type { AmendedCheck } from '@/lib/server/checks/kept/amend';
import { runAndKeep, type KeptCheck } from '@/lib/server/checks/kept/results';
import { log } from '@/lib/server/platform/log';
import type { CheckEvent } from '../check-event';

/** Few enough for a browser to parse a line between two frames. */
const STATIONS_PER_LINE = 250;
const PROGRESS_EVERY_MS = 150;

export async function* resultEvents(
  { stations, ...rest }: KeptCheck,
  dropped: string[] = [],
): AsyncGenerator<CheckEvent, void> {
  for (let start = 0; start < stations.length; start += STATIONS_PER_LINE)
    yield { type: 'stations', stations: stations.slice(start, start + STATIONS_PER_LINE) };
  yield { type: 'end', ...rest, dropped };
}

export async function* checkEvents(
  actor: Actor,
  { dropped, ...check }: AmendedCheck,
): AsyncGenerator<CheckEvent, void> {
  const stop = new AbortController();
  const total = check.stations.length;
  try {
    yield { type: 'progress', stage: 'checking', done: 0, total };
    let done = 0;
    const running = runAndKeep(actor, check, { signal: stop.signal, onProgress: (count) => (done = count) });
    let kept;
    while (!(kept = await Promise.race([running, setTimeout(PROGRESS_EVERY_MS)])))
      yield { type: 'progress', stage: 'checking', done, total };
    yield* resultEvents(kept, dropped);
  } catch (error) {
    if (!isRefusal(error)) log.error({ err: error }, 'A check failed');
    yield { type: 'failed', problems: isRefusal(error) ? error.problems : [{ code: 'unexpected' }] };
  } finally {
    // The reader has gone, or the check is over.
    stop.abort();
  }
}
