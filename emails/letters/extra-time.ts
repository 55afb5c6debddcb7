import type { Content, Occasion } from './occasion';
import { about, deadline, forEachCase, othersUntouched } from './passages';

/** 4.2 lets the asking alone bar deemed consent. 4.4 does not, so there the letter asks for a grant. */
export function extraTimeAsked(occasion: Occasion): Content {
  const { act, t, say } = occasion;
  const passages = forEachCase(occasion, ({ round }) => [
    say('askExtraTime.lead', about(round)),
    act.until ? say('askExtraTime.until', { until: { day: act.until } }) : say('askExtraTime.open'),
    say(round.item === '4.2' ? 'askExtraTime.bars' : 'askExtraTime.needsGrant'),
  ]);
  return { title: t('askExtraTime.title'), blocks: [...passages, ...othersUntouched(occasion)], annexes: [] };
}

export function extraTimeGranted(occasion: Occasion): Content {
  const { t, say } = occasion;
  const passages = forEachCase(occasion, ({ round, dueOn, dueOnWhy }) => [
    say('grantExtraTime.lead', about(round)),
    ...deadline(occasion, 'grantExtraTime.until', dueOn, dueOnWhy),
    ...(round.deemedConsentBarred ? [say('grantExtraTime.bars')] : []),
  ]);
  return { title: t('grantExtraTime.title'), blocks: [...passages, ...othersUntouched(occasion)], annexes: [] };
}
