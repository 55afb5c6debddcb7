import type { Annex } from '@/lib/documents/pdf/document';
import { saidOf } from '@/lib/procedures/request';
import { calculationsAnnexes } from './calculations-annex';
import { changesAnnexes } from './characteristics-annex';
import type { Content, Occasion } from './occasion';
import { about, forEachCase, othersUntouched, quoted } from './passages';

/** 4.5: a refusal, with calculations and a counter-proposal. */
export function objection(occasion: Occasion): Content {
  const { act, t, say } = occasion;
  const calculations = calculationsAnnexes(occasion);
  const changes = proposedAnnexes(occasion);
  return {
    title: t('object.title'),
    blocks: [
      ...forEachCase(occasion, ({ round }) => [say('object.lead', about(round))]),
      ...(calculations.length > 0 ? [say('object.calculations')] : []),
      ...forEachCase(occasion, ({ id }) => quoted(occasion, 'object.counterProposal', saidOf(act, id).counterProposal)),
      ...(changes.length > 0 ? [say('changes', { number: calculations.length + 1 })] : []),
      say('object.next'),
      ...othersUntouched(occasion),
    ],
    annexes: [...calculations, ...changes],
  };
}

export function proposedAnnexes(occasion: Occasion): Annex[] {
  return changesAnnexes(
    occasion,
    occasion.concerned.map(({ station, counterProposal }) => [station, counterProposal?.station ?? station]),
    'annex.proposed',
  );
}
