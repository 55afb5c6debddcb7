import { calculationsAnnexes } from './calculations-annex';
import { currentCharacteristics } from './characteristics-annex';
import type { Content, Occasion } from './occasion';
import { answerWanted } from './passages';
import { replacing } from './replacing-annex';

/** 4.1. */
export function request(occasion: Occasion): Content {
  const { act, t, say } = occasion;
  const calculations = calculationsAnnexes(occasion);
  const changed = replacing(occasion, calculations.length + 2);
  return {
    title: t('send.title'),
    blocks: [
      say(calculations.length > 0 ? 'send.leadWithCalculations' : 'send.lead'),
      ...changed.blocks,
      say(act.channel === 'email' ? 'send.confirmBoth' : 'send.confirm'),
      ...answerWanted(occasion, 'send.answer'),
    ],
    annexes: [currentCharacteristics(occasion, 'annex.characteristics'), ...calculations, ...changed.annexes],
  };
}
