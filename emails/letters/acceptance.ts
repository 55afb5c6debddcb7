import { describeLimits } from '@/lib/wording/limits';
import { agreedAnnexes } from './agreement';
import type { Content, Occasion } from './occasion';
import { forEachCase, othersUntouched, quoted } from './passages';

/** Of a counter-proposal made under 4.5. */
export function acceptance(occasion: Occasion): Content {
  const { act, t, say, words } = occasion;
  const passages = forEachCase(occasion, ({ before, outcome }) => [
    say('accept.lead', { made: { day: before.counterProposal?.on ?? act.on } }),
    ...quoted(
      occasion,
      'accept.terms',
      [outcome?.conditions, describeLimits(words, outcome?.limits)].filter(Boolean).join('\n'),
    ),
  ]);
  return {
    title: t('accept.title'),
    blocks: [...passages, say('accept.scope'), ...othersUntouched(occasion)],
    annexes: agreedAnnexes(occasion),
  };
}
