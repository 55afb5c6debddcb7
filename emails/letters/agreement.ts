import type { Annex } from '@/lib/documents/pdf/document';
import { saidOf, type Outcome } from '@/lib/procedures/request';
import { describeLimits } from '@/lib/wording/limits';
import { calculationsAnnexes } from './calculations-annex';
import { changesAnnexes, currentCharacteristics } from './characteristics-annex';
import type { Content, Occasion } from './occasion';
import { about, forEachCase, othersUntouched, quoted } from './passages';

/** 4.2 and 4.4, with the effect that footnote 1 gives it. */
export function agreement(occasion: Occasion): Content {
  const { act, t, say, words } = occasion;
  const passages = forEachCase(occasion, ({ id, round, before, outcome }) => {
    const { conditions, limits } = saidOf(act, id);
    const terms = [describeLimits(words, limits), conditions?.trim()].filter(Boolean).join('\n');
    return [
      say('agree.lead', about(round)),
      ...(before.status === 'objected' ? [say('agree.lifts')] : []),
      ...quoted(occasion, isBound(outcome) ? 'agree.conditions' : 'agree.remarks', terms),
      ...(terms ? [] : [say('agree.unconditional')]),
    ];
  });
  return {
    title: t(occasion.concerned.some(({ outcome }) => isBound(outcome)) ? 'agree.titleWithConditions' : 'agree.title'),
    blocks: [...passages, say('agree.scope'), ...othersUntouched(occasion)],
    annexes: [...agreedAnnexes(occasion), ...calculationsAnnexes(occasion)],
  };
}

export const isBound = (outcome: Outcome | null): boolean => Boolean(outcome?.limits ?? outcome?.conditions);

/** Exactly what was agreed, and how it differs from what was first requested. */
export function agreedAnnexes(occasion: Occasion): Annex[] {
  return [
    currentCharacteristics(occasion, 'annex.agreedCharacteristics'),
    ...changesAnnexes(
      occasion,
      occasion.concerned.map(({ requested, station }) => [requested, station]),
      'annex.agreed',
    ),
  ];
}
