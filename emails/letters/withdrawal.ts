import type { Content, Occasion } from './occasion';
import { forEachCase, othersUntouched, quoted } from './passages';

export function withdrawal(occasion: Occasion): Content {
  const { act, t, say } = occasion;
  return {
    title: t('withdraw.title'),
    blocks: [
      say('withdraw.lead'),
      ...quoted(occasion, 'reason', act.reason),
      ...forEachCase(occasion, ({ before }) => [
        say(before.outcome ? 'withdraw.afterConsent' : 'withdraw.noAnswerNeeded'),
      ]),
      ...othersUntouched(occasion),
    ],
    annexes: [],
  };
}
