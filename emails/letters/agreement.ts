import type { Annex } from '@/lib/documents/pdf/document';
import { changesAnnexes, currentCharacteristics } from './characteristics-annex';
import type { Content, Occasion } from './occasion';
import { about, forEachCase, othersUntouched, quoted } from './passages';

/** 4.2 and 4.4, with the effect that footnote 1 gives it. */
export function agreement(occasion: Occasion): Content {
  const { act, t, say } = occasion;
  const passages = forEachCase(occasion, ({ round, before, outcome }) => [
    say('agree.lead', about(round)),
    ...(before.status === 'objected' ? [say('agree.lifts')] : []),
    ...quoted(occasion, outcome?.conditions ? 'agree.conditions' : 'agree.remarks', act.conditions),
    ...(act.conditions?.trim() ? [] : [say('agree.unconditional')]),
  ]);
  return {
    title: t(
      occasion.concerned.some(({ outcome }) => outcome?.conditions) ? 'agree.titleWithConditions' : 'agree.title',
    ),
    blocks: [...passages, say('agree.scope'), ...othersUntouched(occasion)],
    annexes: agreedAnnexes(occasion),
  };
}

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
