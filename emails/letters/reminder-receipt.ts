import type { Content, Occasion } from './occasion';
import { about, deadline, forEachCase, receivedBefore } from './passages';

/** 4.2 and 4.4. It concedes no final period to a reminder that started none. */
export function reminderReceipt(occasion: Occasion): Content {
  const { t, say } = occasion;
  const passages = forEachCase(occasion, ({ round, repeated, status, dueOn, dueOnWhy }) => [
    say('reminderReceipt.lead', about(round)),
    ...receivedBefore(occasion, repeated && (round.reminderReceivedOn ?? round.earlyReminderReceivedOn)),
    ...(status === 'final-period' && !round.closedOn ? deadline(occasion, 'finalDay', dueOn, dueOnWhy) : []),
    ...(round.deemedConsentBarred ? [say('reminderReceipt.extraTime')] : []),
    ...(round.earlyReminderOn && !round.remindedOn ? [say('reminderReceipt.early', about(round))] : []),
  ]);
  return { title: t('reminderReceipt.title'), blocks: [...passages, say('noAnswer')], annexes: [] };
}
