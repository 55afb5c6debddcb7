import type { Block } from '@/lib/documents/pdf/document';
import { mayReachUnagreedBand } from '@/lib/procedures/request/derive-state';
import { currentCharacteristics } from './characteristics-annex';
import type { Concerned, Content, Occasion } from './occasion';
import { about, deadline, forEachCase } from './passages';

/** 4.2 and 4.4. */
export function reminder(occasion: Occasion): Content {
  const { t, say } = occasion;
  return {
    title: t('remind.title'),
    blocks: [...forEachCase(occasion, (assignment) => passage(occasion, assignment)), say('remind.confirm')],
    annexes: [currentCharacteristics(occasion, 'annex.characteristics')],
  };
}

function passage(occasion: Occasion, { round, repeated, dueOn, dueOnWhy, outcome, station }: Concerned): Block[] {
  const { t, say } = occasion;
  const lead = say('remind.lead', about(round));
  // After extra time silence is not consent, and the letter must not say that it is.
  if (round.deemedConsentBarred) {
    return [lead, ...deadline(occasion, 'remind.extraTime', dueOn, dueOnWhy), say('remind.chase')];
  }
  const period = deadline(occasion, 'remind.ended', round.periodEnd?.day, round.periodEnd?.why);
  if (outcome?.why) return [lead, ...period, ...deadline(occasion, 'remind.deemed', outcome.on, outcome.why)];
  const excluded: Block[] = mayReachUnagreedBand(station, round)
    ? [{ type: 'paragraph', text: occasion.words.t('noticeMail.excludedBand') }]
    : [];
  if (repeated && round.remindedOn) {
    return [
      lead,
      ...period,
      say('remind.repeat', { ...about(round), first: { day: round.remindedOn } }),
      ...deadline(occasion, 'finalDay', round.finalDay?.day, round.finalDay?.why),
      ...excluded,
    ];
  }
  return [
    lead,
    ...period,
    { type: 'paragraph', style: 'strong', text: t('remind.consequence', about(round)) },
    ...excluded,
  ];
}
