import { addDays, startOfDayIn, type Day } from '@/lib/arrangement/day';
import { PARTIES, type Party } from '@/lib/arrangement/party';
import { awaitsAnswer, warningsDue, type RequestState } from '@/lib/procedures/request';

const LOOK_AHEAD_DAYS = 28;

/** The next day on which a warning falls due if nobody acts, or else the last day that was looked at. */
export function nextWarningOn(state: RequestState, party: Party, lastOn: Readonly<Record<string, Day>>): Day | null {
  if (!state.assignments.some(({ status }) => awaitsAnswer(status))) return null;
  for (let ahead = 1; ahead < LOOK_AHEAD_DAYS; ahead++) {
    const day = addDays(state.day, ahead);
    if (warningsDue({ ...state, day }, party, lastOn).length > 0) return day;
  }
  return addDays(state.day, LOOK_AHEAD_DAYS);
}

/** When something can next fall due with no further act; null for a request that is settled. */
export function nextSweepAt(state: RequestState, warningDays: readonly (Day | null)[], instant: Date): Date | null {
  const starts = [state.nextChangeOn, ...warningDays].flatMap((day) =>
    day ? [startOfDayIn(state.affectedParty, day)] : [],
  );
  // In winter a day begins in Moscow an hour before it does in Riga, and a reminder waits for both.
  if (state.assignments.some(({ status }) => status === 'reminder-due'))
    starts.push(...PARTIES.map((party) => startOfDayIn(party, state.day)));
  const ahead = starts.map((start) => start.getTime()).filter((ms) => ms > instant.getTime());
  return ahead.length > 0 ? new Date(Math.min(...ahead)) : null;
}
