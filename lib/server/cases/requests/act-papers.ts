import { draftLetters, printsCalculations, type ComposedLetter, type LetterInput } from '@/emails/letters';
import { otherParty, type Party } from '@/lib/arrangement/party';
import type { ChangeComparison } from '@/lib/compliance/change';
import type { FrozenCheck } from '@/lib/procedures/request/frozen-check';
import { wordsFor } from '@/lib/i18n/words';
import { currentState, deriveState, hasLetter, sentPart, type Act } from '@/lib/procedures/request';
import { freezeCheck } from './freeze-check';
import { requestKnownTo } from './known-to';
import { now } from '../../platform/clock';
import { theirReferenceOf } from '../exchange/their-reference';
import { bothAdministrations } from '../../installation/contacts';
import { letterGallery } from '../../checks/pictures';
import { hostedParties } from '../../installation/hosted-parties';
import { printLetter } from '../../ledger/letter';
import { compareChange } from '../../register/change';
import type { Extras } from './append-act';
import type { StoredRequest } from './stored-request';

/** Article 2 for the characteristics that an act puts forward: those that it first sends, or those that it changes. */
export async function checkOfAct(request: StoredRequest, act: Act): Promise<FrozenCheck | null> {
  const sentBefore = new Set(sentPart(request.file).stations.map(({ id }) => id));
  const covered = new Set(act.assignments);
  const firstSent = request.file.stations.filter(({ id }) => covered.has(id) && !sentBefore.has(id));
  const stations = firstSent.length > 0 ? firstSent : (act.stations ?? act.replacement?.stations);
  if (!stations?.length) return null;
  const changed = new Set(stations.map(({ id }) => id));
  const known = requestKnownTo(act.enteredBy, request);
  const live = currentState(known.file, now())
    .assignments.filter(({ status }) => status !== 'withdrawn')
    .map(({ station }) => station);
  const rest = live.filter(({ id }) => !changed.has(id));
  // 4.5: the calculations that ground a refusal are those of what is refused.
  const isWrittenRefusal = act.type === 'object' && hasLetter(act, await hostedParties());
  return freezeCheck(
    known,
    stations,
    rest,
    act.party,
    isWrittenRefusal ? live.filter(({ id }) => covered.has(id)) : [],
    act.on,
  );
}

type LetterExtras = Extras & { check: FrozenCheck | null; chainHash?: string };

export async function lettersOfAct(request: StoredRequest, act: Act, extras: LetterExtras): Promise<ComposedLetter[]> {
  if (extras.silent || !hasLetter(act, await hostedParties())) return [];
  const input = await letterInputOf(request, act, extras);
  const letters = [];
  for (const draft of await draftLetters(input)) letters.push(await printLetter(draft, input.words));
  return letters;
}

/** All that a template needs to write of one act. */
export async function letterInputOf(
  { reference, file, chain }: StoredRequest,
  act: Act,
  { authorName, paragraph, attachments = [], check, chainHash }: LetterExtras,
): Promise<LetterInput> {
  const hosted = await hostedParties();
  const covered = new Set(act.assignments);
  const related = file.acts.filter(({ assignments }) => assignments.some((id) => covered.has(id)));
  const sharesOurNumbers = hosted.includes(otherParty(act.party));
  const contacts = await bothAdministrations();
  return {
    reference,
    theirReference: await theirReferenceOf(
      reference,
      related.map(({ number }) => number),
    ),
    unwritten: sharesOurNumbers ? [] : chain.filter(({ letters }) => letters.length === 0).map(({ act }) => act.number),
    file: { ...file, acts: [...file.acts, act] },
    act,
    results: check?.results,
    refusedResults: check?.refused?.results,
    gallery: check && printsCalculations(act) ? await letterGallery(act, check.refused ?? check) : undefined,
    replacing: await changesOfAct({ reference, file }, act, hosted),
    paragraph,
    chainHash,
    authorName,
    attachmentNames: attachments.map(({ name }) => name),
    contacts,
    now: now(),
    words: wordsFor(contacts[otherParty(act.party)].letterLocale),
  };
}

async function changesOfAct(
  { reference, file }: Pick<StoredRequest, 'reference' | 'file'>,
  act: Act,
  hostedParties: Party[],
): Promise<ChangeComparison[]> {
  if ((act.type !== 'send' && act.type !== 'propose') || !file.stations.some(({ replaces }) => replaces)) return [];
  const named = new Set(act.assignments);
  const { assignments } = deriveState({ ...file, acts: [...file.acts, act] }, act.on);
  const stations = assignments.flatMap(({ id, station }) => (named.has(id) ? station : []));
  const reader = { party: act.party, role: 'officer', operator: null, hostedParties } as const;
  return compareChange(stations, { reader, except: { kind: 'request', reference } });
}

/** A letter by post or fax is the officer's to print and send. With no channel named, it goes by e-mail. */
export function isMailed({ channel = 'email' }: Act): boolean {
  return channel === 'email';
}
