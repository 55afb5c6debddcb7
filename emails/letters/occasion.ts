import { otherParty, type Party } from '@/lib/arrangement/party';
import type { Station } from '@/lib/compliance/station';
import type { Annex, Block } from '@/lib/documents/pdf/document';
import type { Values } from '@/lib/i18n/problem';
import type { MessageKey } from '@/lib/i18n/words';
import { deriveState, type ActState, type AssignmentState, type Round } from '@/lib/procedures/request';
import { letterDayOf } from '@/lib/procedures/request/whose-act';
import type { LetterInput } from './letter';
import { nameRequest, type RequestName } from './request-name';
import { Refusal } from '@/lib/i18n/problem';
import { isUndated } from '@/lib/procedures/request/past';

type Under<Key> = Key extends `letter.${infer Rest}` ? Rest : never;
export type LetterKey = Under<MessageKey>;

/** An assignment that the letter is about, as it stands on the letter's day, with the round that the act belongs to. */
export interface Concerned extends AssignmentState {
  round: Round;
  before: AssignmentState;
  /** As first requested. */
  requested: Station;
  /** The act only repeats an earlier one, and moves no date. */
  repeated: boolean;
}

/** What a template writes from. Every date comes from `deriveState`, as on the screens. */
export interface Occasion extends LetterInput {
  recipient: Party;
  concerned: Concerned[];
  /** With their corrections applied. */
  acts: ActState[];
  /** The acts that first sent the assignments concerned. */
  sendings: ActState[];
  name: RequestName;
  /** A message of the letters, which may use `reference` (the request's name), `count` and `on` without being given them. */
  t: (key: LetterKey, values?: Values) => string;
  say: (key: LetterKey, values?: Values) => Block;
}

/** What is particular to one kind of letter. */
export interface Content {
  title: string;
  blocks: Block[];
  annexes: Annex[];
  /** The names of files that go with it. */
  files?: string[];
}

export type Template = (occasion: Occasion) => Content;

export function occasionOf(input: LetterInput): Occasion {
  const { file, act, words } = input;
  const atAct = deriveState(file, act.on);
  // A confirmation of an earlier receipt must not deny what has come since, such as the covering fax.
  const after = letterDayOf(act) === act.on ? atAct : deriveState(file, letterDayOf(act));
  const earlier = deriveState({ ...file, acts: file.acts.filter(({ number }) => number !== act.number) }, act.on);
  const flags = after.acts.find(({ number }) => number === act.number)?.flags ?? [];
  const repeats = new Set(flags.flatMap(({ code, assignments }) => (code === 'repeat' ? assignments : [])));
  const named = new Set(act.assignments);

  const concerned = after.assignments.flatMap((assignment, index): Concerned[] => {
    const { id } = assignment;
    const openedBy = atAct.assignments[index]?.round?.openedBy;
    const round = [assignment.round, ...assignment.earlierRounds].find((each) => each?.openedBy === openedBy);
    const before = earlier.assignments[index];
    const requested = file.stations[index];
    if (!named.has(id) || !round || !before || !requested) return [];
    return [{ ...assignment, round, before, requested, repeated: repeats.has(id) }];
  });
  const openers = new Set(concerned.map(({ earlierRounds, round }) => (earlierRounds[0] ?? round).openedBy));
  const sendings = after.acts.filter(({ number }) => openers.has(number));
  // A letter cites the day of the request, and must not give another state a stand-in for it.
  const undated = sendings.find(isUndated);
  if (undated) throw new Refusal('conflict', { code: 'past-day-needed', values: { number: undated.number } });
  const name = nameRequest(input, sendings);
  const t: Occasion['t'] = (key, values) => {
    const common = { reference: name.phrase, count: concerned.length, on: { day: act.on } };
    if (name.number || values?.opening !== 'request') return words.t(`letter.${key}`, { ...common, ...values });
    // Such a sentence gives the request's day itself, and there is no number to put beside it.
    return words.t(`letter.${key}`, { ...common, ...values, reference: '' }).replace(/ (?=[ ,.;])/g, '');
  };
  const say: Occasion['say'] = (key, values) => ({ type: 'paragraph', text: t(key, values) });
  return { ...input, recipient: otherParty(act.party), concerned, acts: after.acts, sendings, name, t, say };
}
