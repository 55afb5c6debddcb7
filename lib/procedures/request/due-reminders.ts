import { dayIn, type Day } from '@/lib/arrangement/day';
import { PARTIES } from '@/lib/arrangement/party';
import type { RequestFile } from './act';
import { deriveState } from './derive-state';
import { groupAssignments } from './group';

export interface DueReminder {
  /** The number of the act that opened the round. */
  round: number;
  item: '4.2' | '4.4';
  assignments: string[];
  periodStart: Day;
  periodEnd: Day;
  /**
   * It is an officer's task, and must not go out by itself: the period was entered when it was already over,
   * or the round has had its reminder, which a correction then voided or made too early.
   */
  enteredLate: boolean;
}

/** The urgent reminders that are due: the day after the time to answer has begun in both capitals. */
export function dueReminders(file: RequestFile, now: Date): DueReminder[] {
  const days = PARTIES.map((party) => dayIn(party, now));
  const state = deriveState(
    file,
    days.reduce((a, b) => (a > b ? a : b)),
  );
  const reminders = state.acts
    .filter((act) => act.type === 'remind')
    .map((act) => ({ on: act.on, ids: new Set(act.assignments) }));

  const due = state.assignments.flatMap(({ id, status, round }): DueReminder[] => {
    const periodEnd = round?.periodEnd?.day;
    if (status !== 'reminder-due' || !round?.periodStart || !periodEnd) return [];
    if (days.some((day) => day <= periodEnd)) return [];
    const enteredLate = round.enteredLate || reminders.some(({ on, ids }) => on > round.sentOn && ids.has(id));
    const { openedBy, item, periodStart } = round;
    return [{ round: openedBy, item, assignments: [id], periodStart, periodEnd, enteredLate }];
  });
  return groupAssignments(due, ({ round, periodStart, enteredLate }) => `${round}/${periodStart}/${enteredLate}`);
}
