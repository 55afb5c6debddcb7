import type { Block } from '@/lib/documents/pdf/document';
import type { Values } from '@/lib/i18n/problem';
import { describeDerivation, sentPart, type Derivation, type Round } from '@/lib/procedures/request';
import type { Concerned, LetterKey, Occasion } from './occasion';

export function periodsOf({ edition }: Round): Values {
  return { weeks: edition.responsePeriodWeeks, finalWeeks: edition.finalPeriodWeeks };
}

/** The values with which a sentence names the request (4.2) or the proposals (4.4) that opened a round. */
export function about(round: Round): Values {
  return {
    ...periodsOf(round),
    item: round.item,
    opening: round.item === '4.2' ? 'request' : 'proposals',
    sentOn: { day: round.sentOn },
  };
}

/** Said once where it holds for all assignments; where their rounds differ, once for each set, by name. */
export function forEachCase(occasion: Occasion, passage: (assignment: Concerned) => Block[]): Block[] {
  const cases = new Map<string, { blocks: Block[]; ids: string[] }>();
  for (const assignment of occasion.concerned) {
    const blocks = passage(assignment);
    const key = JSON.stringify(blocks);
    const entry = cases.get(key) ?? { blocks, ids: [] };
    entry.ids.push(assignment.id);
    cases.set(key, entry);
  }
  return [...cases.values()].flatMap(({ blocks, ids }): Block[] => {
    if (cases.size === 1 || blocks.length === 0) return blocks;
    const text = occasion.t('asRegards', { count: ids.length, ids: occasion.words.list(ids) });
    return [{ type: 'paragraph', style: 'strong', text }, ...blocks];
  });
}

/** A last day, with how it was reached. */
export function deadline(
  { say, words }: Occasion,
  key: LetterKey,
  day: string | null | undefined,
  why: Derivation | null | undefined,
): Block[] {
  return day && why ? [say(key, { day: { day }, why: describeDerivation(words, why) })] : [];
}

/** Asks for an answer in the edition's time, unless the letter is a second copy, whose period runs from the first receipt. */
export function answerWanted(occasion: Occasion, key: LetterKey): Block[] {
  return forEachCase(occasion, ({ repeated, round }) =>
    repeated
      ? [
          occasion.say('copy', about(round)),
          ...deadline(occasion, 'finalDay', round.periodEnd?.day, round.periodEnd?.why),
        ]
      : [occasion.say(key, periodsOf(round))],
  );
}

/** Said where a receipt repeats one of an earlier day. */
export function receivedBefore({ act, say }: Occasion, first: string | false | undefined): Block[] {
  return first && first < act.on ? [say('receivedBefore', { first: { day: first } })] : [];
}

/** An officer's own words under a lead of ours, or nothing where there are none. */
export function quoted({ say }: Occasion, lead: LetterKey, text: string | undefined): Block[] {
  return text?.trim() ? [say(lead), { type: 'quotation', text }] : [];
}

/** Said where the letter leaves some of the request's assignments out. Those held back are not the addressee's to know of. */
export function othersUntouched({ concerned, file, say }: Occasion): Block[] {
  return concerned.length < sentPart(file).stations.length ? [say('othersUntouched')] : [];
}
