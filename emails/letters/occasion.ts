import { otherParty, type Party } from '@/lib/arrangement/party';
import type { Station } from '@/lib/compliance/station';
import type { Annex, Block } from '@/lib/exchange/document/document';
import type { Values } from '@/lib/i18n/problem';
import type { MessageKey } from '@/lib/i18n/words';
import { deriveState, type ActState, type AssignmentState, type Round } from '@/lib/procedure';
import type { LetterInput } from './letter';

type Under<Key> = Key extends `letter.${infer Rest}` ? Rest : never;
export type LetterKey = Under<MessageKey>;

/** An assignment that the letter is about, as the act leaves it. */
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
  /** A message of the letters, which may use `reference`, `count` and `on` without being given them. */
  t: (key: LetterKey, values?: Values) => string;
  say: (key: LetterKey, values?: Values) => Block;
}

/** What is particular to one kind of letter. */
export interface Content {
  title: string;
  blocks: Block[];
  annexes: Annex[];
}

export type Template = (occasion: Occasion) => Content;

export function occasionOf(input: LetterInput): Occasion {
  const { file, act, reference, words } = input;
  const after = deriveState(file, act.on);
  const earlier = deriveState({ ...file, acts: file.acts.filter(({ number }) => number !== act.number) }, act.on);
  const flags = after.acts.find(({ number }) => number === act.number)?.flags ?? [];
  const repeats = new Set(flags.flatMap(({ code, assignments }) => (code === 'repeat' ? assignments : [])));
  const named = new Set(act.assignments);

  const concerned = after.assignments.flatMap((assignment, index): Concerned[] => {
    const { id, round } = assignment;
    const before = earlier.assignments[index];
    const requested = file.stations[index];
    if (!named.has(id) || !round || !before || !requested) return [];
    return [{ ...assignment, round, before, requested, repeated: repeats.has(id) }];
  });
  const t: Occasion['t'] = (key, values) =>
    words.t(`letter.${key}`, { reference, count: concerned.length, on: { day: act.on }, ...values });
  const say: Occasion['say'] = (key, values) => ({ type: 'paragraph', text: t(key, values) });
  return { ...input, recipient: otherParty(act.party), concerned, acts: after.acts, t, say };
}
