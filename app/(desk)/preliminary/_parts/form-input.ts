import { attachmentsOf, textsOf } from '@/app/_server/action';
import { typedStations } from '@/app/_stations/station-record';
import { stationsInFile } from '@/app/_stations/stations-of-form';
import { otherParty, type Party } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';
import type { Actor } from '@/lib/server/accounts/actor';

/** The API takes a missing day for today, but a day that was emptied on the form is not known. */
function dayOf(form: FormData): string | undefined {
  const { on } = textsOf(form);
  if (form.has('on') && !on) throw new Refusal('invalid', { code: 'required', field: 'on' });
  return on;
}

/** The proposal form in the shape of the API's body. */
export async function proposalOf(form: FormData, actor: Actor, words: Words): Promise<object> {
  const { source, counterpartOperator, proposingOperator, terms, letter } = textsOf(form);
  const fromLetter = !actor.operator;
  const defaults = { party: fromLetter ? otherParty(actor.party) : actor.party, acceptOutsideTerritory: fromLetter };
  const stations = source === 'typed' ? typedStations(form) : await stationsInFile(form, 'file', defaults, words);
  if (!stations) throw new Refusal('invalid', { code: 'check-no-file', field: 'file' });
  if (fromLetter && !letter) throw new Refusal('invalid', { code: 'preliminary-needs-letter', field: 'letter' });
  return {
    counterpartOperator,
    proposingOperator,
    terms,
    letter,
    on: dayOf(form),
    stations,
    attachments: await attachmentsOf(form),
  };
}

export async function answerOf(form: FormData, actor: Actor, proposingParty: Party, words: Words): Promise<object> {
  const { type, party, version, reason, letter, terms } = textsOf(form);
  if (!version) throw new Refusal('invalid', { code: 'required', field: 'version' });
  const on = dayOf(form);
  const answer = { type, party, reason, letter, on, version: Number(version), attachments: await attachmentsOf(form) };
  if (type !== 'change') return answer;
  const defaults = { party: proposingParty, acceptOutsideTerritory: !actor.hostedParties.includes(proposingParty) };
  const stations = [...typedStations(form), ...((await stationsInFile(form, 'file', defaults, words)) ?? [])];
  return { ...answer, stations, without: form.getAll('without'), terms, withoutTerms: !terms };
}
