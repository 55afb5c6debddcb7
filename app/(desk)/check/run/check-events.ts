import { isRefusal } from '@/lib/i18n/problem';
import type { Actor } from '@/lib/server/accounts/actor';
import { runCheck } from '@/lib/server/checks/run-check';
import { log } from '@/lib/server/log';
import type { CheckEvent } from '../check-event';
import type { Posted } from '../read-posted';

/** Few enough for a browser to parse a line between two frames. */
const STATIONS_PER_LINE = 250;

export async function* checkEvents(actor: Actor, { stations, ...rest }: Posted): AsyncGenerator<CheckEvent, void> {
  try {
    yield { type: 'progress', stage: 'checking', done: 0, total: stations.length };
    const results = await runCheck(actor, stations);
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
  }
}
