import type { Day } from '@/lib/arrangement/day';
import {
  standingOfCaseLetter,
  stopOfPreliminaryLetter,
  stopOfReportLetter,
} from '@/lib/procedures/case-letter-standing';
import type { LetterStanding, StopReason, WrittenLetter } from '@/lib/procedures/letter-stop';
import { currentState, type ActState, type RequestState } from '@/lib/procedures/request';
import { standingOfLetter } from '@/lib/procedures/request/letter-standing';
import type { CaseKind, Entry } from '@/lib/record/entry';
import type { Transaction } from '../../database/client';
import { lockCase } from '../../ledger/append';
import { actsOf, type StoredCase } from '../../ledger/read';
import { now } from '../../platform/clock';
import { readReport } from '../interference/stored-report';
import { readCase } from '../preliminary/stored-case';
import { readRequest } from '../requests/stored-request';

export type StandingOf = (letter: WrittenLetter) => LetterStanding;

/** What a kind of case gives, to have its letters held against its record. */
export interface LetterRules {
  /** Called only while a letter waits, since it reads the whole record. */
  readStandings: () => Promise<StandingOf | undefined>;
  receiptOf?: (actNumber: number) => Day | null;
  /** The letters of answers that have an act on the case. */
  inLetters?: string[];
}

type LockedRules = (tx: Transaction, id: string) => Promise<LetterRules | null>;

/** Each takes the lock under which its kind of case appends, and keeps it until `tx` ends. */
export const LETTER_RULES: Record<CaseKind, LockedRules | null> = {
  async request(tx, id) {
    await tx.$queryRaw`SELECT 1 FROM "Request" WHERE id = ${id} FOR NO KEY UPDATE`;
    const request = await readRequest({ id });
    return request && rulesOfRequest(id, currentState(request.file, now()));
  },
  preliminary: rulesOfWholeCase(readCase, stopOfPreliminaryLetter),
  interference: rulesOfWholeCase(readReport, stopOfReportLetter),
  application: null,
};

function rulesOfWholeCase<Act extends Entry>(
  read: (where: { id: string }) => Promise<StoredCase<Act> | null>,
  overtaking: (acts: Act[], number: number) => StopReason | undefined,
): LockedRules {
  return async (tx, id) => {
    await lockCase(tx, id);
    return {
      async readStandings() {
        const stored = await read({ id });
        if (!stored) return undefined;
        const record = { reference: stored.reference, acts: actsOf(stored) };
        return (letter) => standingOfCaseLetter(record, letter, () => overtaking(record.acts, letter.act));
      },
    };
  };
}

export function rulesOfRequest(id: string, state: RequestState): LetterRules {
  return {
    inLetters: [...new Set(state.acts.flatMap(({ inLetter }) => inLetter ?? []))].sort(),
    async readStandings() {
      const file = (await readRequest({ id }))?.file;
      return file && ((letter) => standingOfLetter(file, letter, state.day));
    },
    receiptOf(actNumber) {
      const act = state.acts.find(({ number }) => number === actNumber);
      return act ? receiptOf(act, state) : null;
    },
  };
}

/** Article 4 records a receipt for a request, for proposals and for a reminder. Other letters have none. */
function receiptOf(act: ActState, state: RequestState): Day | null {
  if (act.voided) return null;
  const covered = new Set(act.assignments);
  const days = state.assignments.flatMap(({ id, round, earlierRounds }) => {
    if (!covered.has(id)) return [];
    const own = [...earlierRounds, round].findLast((each) => each && each.openedBy <= act.number);
    const day = act.type === 'remind' ? own?.reminderReceivedOn : own?.openedBy === act.number && own.receivedOn;
    return day && day >= act.on ? [day] : [];
  });
  return days.sort()[0] ?? null;
}
