import type { Content, Occasion } from './occasion';
import { about, deadline, forEachCase, receivedBefore } from './passages';

/** Of a request (4.1, 4.2) or of proposals (4.4). */
export function receipt(occasion: Occasion): Content {
  const { t, say } = occasion;
  const passages = forEachCase(occasion, ({ round, repeated }) => [
    say('receipt.lead', about(round)),
    ...receivedBefore(occasion, repeated && round.receivedOn),
    ...(round.closedOn ? [] : deadline(occasion, 'receipt.period', round.periodEnd?.day, round.periodEnd?.why)),
    ...(round.needsCoverFax && !round.coverFaxOn ? [say('receipt.noCoverFax')] : []),
  ]);
  return { title: t('receipt.title'), blocks: [...passages, say('noAnswer')], annexes: [] };
}
