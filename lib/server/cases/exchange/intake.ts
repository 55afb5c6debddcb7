import type { Station } from '@/lib/compliance/station';
import type { CaseFile } from '@/lib/formats/exchange-file/case-file';
import type { Act, Operators } from '@/lib/procedures/preliminary';
import type { Entry } from '@/lib/record/entry';
import type { StoredCase } from '../../ledger/read';
import type { EntryPreview } from '../interference/append-event';
import type { Draft } from '../preliminary/append-act';
import type { ActPreview } from '../requests/record-act';

/** An act of item 3.3 or 3.4 as it would be recorded, with what its kind's own review shows. */
export interface StepPreview {
  act: Entry;
  preliminary?: { draft: Draft; operators: Operators; earlierActs: Act[] };
  interference?: EntryPreview;
}

/** What a file would add to a case. */
export interface Effect {
  /** Absent for a case that is new here. */
  reference?: string;
  /** An act of a request. */
  preview?: ActPreview;
  /** With a request: its assignments. */
  stations?: Station[];
  /** A consent from an older installation, whose file does not say which characteristics it covers. */
  lacksTerms?: boolean;
  /** An act of any other kind of case. */
  step?: StepPreview;
}

export interface Intended extends Effect {
  /** Of the case, as it was judged. */
  version?: number;
  record: () => Promise<{ reference: string; number: number }>;
}

export type Plan = Intended | { known: { reference: string; number: number } };

/** The letter's reference and the files, as the operations take them. */
export interface Papers {
  /** As the file gave it, and not judged yet. */
  letter: unknown;
  attachments: object[];
}

/**
 * What a kind of case gives, to take in one file. It goes through the operations by which a letter is recorded by hand,
 * so a file can do nothing that a letter could not.
 */
export interface Intake {
  file: CaseFile;
  open: (papers: Papers) => Promise<Intended>;
  read: (reference: string) => Promise<CaseInHand>;
}

export interface CaseInHand {
  stored: StoredCase;
  /** Whether the entry of this number, typed in from a letter, may be the file's act. */
  mayBe: (number: number, isSameNumber: boolean) => boolean;
  /** `latest` is the highest of the sender's numbers that a step's file has brought. */
  step: (papers: Papers, latest: number) => Promise<Intended>;
  /** Judges a correction, and stores nothing. */
  judge: (correction: object) => Entry;
}
