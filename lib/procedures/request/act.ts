import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import type { Station } from '@/lib/compliance/station';
import type { OwnField, OwnValues } from './act-fields';
import type { ActType, OwnFieldOf } from './act-kinds';

export { ACT_TYPES, type ActType } from './act-kinds';
import type { Past } from './past';
import type { KnownEdition } from './round-edition';

/** Beyond this a request's letters and page stop being something that a person could read. */
export const MOST_ASSIGNMENTS = 5000;

export const CHANNELS = ['mail', 'fax', 'email'] as const;
export type Channel = (typeof CHANNELS)[number];

/** What an act says, apart from its day and its assignments. */
export interface ActDetails extends OwnValues {
  /** The letter's reference. */
  letter?: string;
  channel?: Channel;
  /** The day on which a letter of answers arrived. It moves no date. */
  arrivedOn?: Day;
  /** Why a request is withdrawn, a dispute opened or closed, or an act corrected. */
  reason?: string;
}

/** The values that a correction puts in place of an act's own. An empty text removes the value. */
export interface Replacement extends ActDetails {
  on?: Day;
  assignments?: string[];
}

/** What an answer was recorded for. With no `station`, it is the assignment as first requested. */
export interface Covered {
  id: string;
  station?: Station;
  /** The text of an accepted counter-proposal. */
  conditions?: string;
}

/** What an exchange file told of its act's place in the other installation's record. */
export interface Origin {
  party: Party;
  number: number;
  wasLetter: boolean;
  /** Absent where the file does not state it. */
  covers?: Covered[];
}

/** One recorded fact, of any kind. It is plain JSON, and is never edited or deleted. */
export interface Act extends ActDetails {
  /** From 1, in the order entered. */
  number: number;
  type: ActType;
  /** Whose act it is. A receipt is the affected Party's, whoever recorded it. */
  party: Party;
  on: Day;
  assignments: string[];
  /** A correction: the number of the act that it corrects, and either `voids` or `replacement`. */
  corrects?: number;
  voids?: boolean;
  replacement?: Replacement;
  /** In the time zone of `party`, so that `on < enteredOn` means back-dated. */
  enteredOn: Day;
  enteredBy: Party;
  /** Orders the acts of one day alike in both installations: about the millisecond at which it was first entered. */
  turn?: number;
  origin?: Origin;
  /** The id of a letter that carried several acts, perhaps on several requests. */
  inLetter?: string;
  /** Of an ordinary letter, whose `type` is `letter` and none of this procedure's. */
  subject?: string;
  text?: string;
  /** For a back-dated receipt: the day of the letter that confirms it, where the officer asked for one. */
  confirmedOn?: Day;
  /** An unhosted Party's request, sent when the Arrangement no longer applied (5.1). */
  afterCancellation?: boolean;
  /** Its letter leaves out the annex of calculations, where the Arrangement does not require one. */
  withoutCalculations?: boolean;
  past?: Past;
}

/** An act of one kind, which has no value of another kind's. */
export type ActOf<Type extends ActType> = Type extends ActType
  ? Act & { type: Type } & Absent<Exclude<OwnField, OwnFieldOf<Type>>> &
      (Type extends 'correct' ? { corrects: number } : Absent<'corrects' | 'voids' | 'replacement'>)
  : never;
type Absent<Key extends string> = Partial<Record<Key, undefined>>;

export interface RequestFile {
  requestingParty: Party;
  /** The assignments, as first requested. */
  stations: Station[];
  acts: Act[];
  /** The editions after the text of 2019, in the order entered. */
  editions?: readonly KnownEdition[];
}

/** An act as an officer or a program asks for it. */
export interface Command extends ActDetails {
  type: ActType;
  on?: Day;
  assignments?: string[];
  /** Who opens or closes a dispute; by default the officer's own Party. */
  party?: Party;
  corrects?: number;
  voids?: boolean;
  replacement?: Replacement;
  hasAttachment?: boolean;
}

export type { Context } from '@/lib/record/decide-correction';
