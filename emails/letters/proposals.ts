import { isUndated } from '@/lib/procedures/request/past';
import { calculationsAnnexes } from './calculations-annex';
import { changesAnnexes, currentCharacteristics } from './characteristics-annex';
import type { Content, Occasion } from './occasion';
import { answerWanted, forEachCase, othersUntouched } from './passages';
import { replacing } from './replacing-annex';

/** 4.3, opening a round under 4.4. */
export function proposals(occasion: Occasion): Content {
  const { act, concerned, t, say } = occasion;
  const current = [currentCharacteristics(occasion, 'annex.characteristics')];
  const changes = changesAnnexes(
    occasion,
    concerned.map(({ before, station }) => [before.station, station]),
    'annex.proposed',
  );
  const calculations = calculationsAnnexes(occasion);
  const annexes = [...current, ...changes, ...calculations];
  const changed = replacing(occasion, annexes.length + 1);
  return {
    title: t('propose.title'),
    blocks: [
      ...forEachCase(occasion, ({ earlierRounds }) => {
        const day = earlierRounds.at(-1)?.closedOn ?? act.on;
        const isUnknown = occasion.acts.some((each) => each.type === 'object' && each.on === day && isUndated(each));
        return [isUnknown ? say('propose.leadUndated') : say('propose.lead', { refusedOn: { day } })];
      }),
      changes.length > 0 ? say('changes', { number: current.length + 1 }) : say('propose.unchanged'),
      ...(calculations.length > 0
        ? [say('propose.calculations', { number: current.length + changes.length + 1 })]
        : []),
      ...changed.blocks,
      ...answerWanted(occasion, 'propose.answer'),
      ...othersUntouched(occasion),
    ],
    annexes: [...annexes, ...changed.annexes],
  };
}
