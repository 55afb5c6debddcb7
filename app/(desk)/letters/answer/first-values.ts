import { singleValues, type Query } from '@/app/_ui/address';
import { isParty, otherParty, type Party } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';
import type { Actor } from '@/lib/server/accounts/actor';
import { getAnswers } from '@/lib/server/cases/answers';
import { todayIn } from '@/lib/server/platform/clock';
import { sheetOfMessage } from './from-message';
import { cellsOf, keyOf, type Sheet } from './sheet';

export interface FirstValues {
  party: Party;
  sheet: Sheet;
  /** Tells this letter from others that the user has begun. */
  source: string;
  corrects?: string;
}

/** What the page opens with, by its address. */
export async function firstValues(actor: Actor, query: Query, words: Words): Promise<FirstValues> {
  const { corrects, again, message, party: named } = singleValues(query);
  if (corrects) {
    const { party, answers, on, letter = '', arrivedOn = '' } = await getAnswers(actor, corrects);
    const sheet = {
      head: { on, letter, arrivedOn },
      references: [...new Set(answers.map(({ reference }) => reference))],
      answers: Object.fromEntries(
        answers.map((each) => [keyOf(each), { outcome: each.outcome, cells: cellsOf(each), station: each.station }]),
      ),
      unmatched: [],
    };
    return { party, sheet, source: `corrects ${corrects}`, corrects };
  }
  const party = isParty(named) ? named : actor.hostedParties.length > 1 ? actor.party : otherParty(actor.party);
  const references = [...new Set([query.request ?? []].flat())].filter(Boolean);
  if (message && party !== actor.party)
    return {
      party,
      sheet: await sheetOfMessage(actor, message, { party, references }, words),
      source: `message ${message}`,
    };
  const head: Sheet['head'] = party === actor.party ? { on: todayIn(party), channel: 'email' } : {};
  return {
    party,
    sheet: { head, references, answers: {}, unmatched: [] },
    source: again ? `again ${again}` : [party, ...references].join(' '),
  };
}
