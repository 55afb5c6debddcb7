import type { Day } from '@/lib/arrangement/day';
import { warningsDue } from '@/lib/procedures/request';
import type { Transaction } from '../../database/client';
import type { NoticeBody } from '../notices/notice';
import { tell, type Audience } from '../notices/tell';

/** Tells of each deemed consent once, and again only if it was undone in between. */
export async function tellOfDeemedConsent(
  tx: Transaction,
  audience: Audience,
  told: readonly NoticeBody[],
  afterAct: number,
): Promise<void> {
  const known = new Set<string>();
  const history = told.filter((body) => body.code === 'deemed-agreed' || body.code === 'consent-undone');
  // An undoing is told with its act, so before anything that a sweep finds after that act.
  for (const { code, assignments } of history.sort((a, b) => a.afterAct - b.afterAct || a.code.localeCompare(b.code)))
    for (const id of assignments) known[code === 'deemed-agreed' ? 'add' : 'delete'](id);

  const byDay = new Map<Day, string[]>();
  for (const { id, status, outcome } of audience.state.assignments) {
    // Silence that an act records is an old case's, and no news.
    if (status !== 'deemed-agreed' || !outcome || outcome.act || known.has(id)) continue;
    const ids = byDay.get(outcome.on) ?? [];
    ids.push(id);
    byDay.set(outcome.on, ids);
  }
  for (const [on, assignments] of byDay)
    await tell(tx, audience, `deemed/${on}/${afterAct}`, { code: 'deemed-agreed', on, assignments, afterAct });
}

/** Puts the due warnings aside for the digest. Returns the day on which each warning was last raised. */
export async function raiseWarnings(
  tx: Transaction,
  audience: Audience,
  told: readonly NoticeBody[],
): Promise<Record<string, Day>> {
  const { state, party } = audience;
  const lastOn: Record<string, Day> = {};
  for (const body of told)
    if (body.code === 'warning' && body.raisedOn > (lastOn[body.warning.key] ?? ''))
      lastOn[body.warning.key] = body.raisedOn;
  for (const warning of warningsDue(state, party, lastOn)) {
    await tell(tx, audience, `warning/${warning.key}/${state.day}`, { code: 'warning', warning, raisedOn: state.day });
    lastOn[warning.key] = state.day;
  }
  return lastOn;
}
