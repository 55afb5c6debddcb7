import type { Party } from '@/lib/arrangement/party';
import {
  recordedActSchema,
  stateOf,
  type Operators,
  type Participant,
  type RecordedAct,
  type State,
  type Step,
} from '@/lib/procedures/preliminary';
import { authorNameOf } from '@/lib/record/chain';
import { standingActs } from '@/lib/record/corrections';
import { db } from '../../database/client';
import type { PreliminaryCase, Prisma } from '../../database/generated/client';
import { actsOf, NO_CHECK, readChain, type StoredCase as Chained } from '../../ledger/read';

export type StoredAct = Step & { authorName: string; hasLetter?: boolean };

export interface OpenedCase extends Chained<RecordedAct, never> {
  operators: Operators;
  operatorIds: Record<Party, string>;
}

export interface StoredCase extends OpenedCase {
  /** The steps that count, as corrected. */
  acts: StoredAct[];
  state: State;
}

export function withState(opened: OpenedCase): StoredCase {
  const acts = standingActs(actsOf(opened)).map((act) => {
    const kept = opened.chain[act.number - 1]!;
    return { ...act, authorName: authorNameOf(kept) ?? '', hasLetter: kept.letters.length > 0 };
  });
  return { ...opened, acts, state: stateOf(acts) };
}

function bySide(proposingParty: Party, proposer: string, counterpart: string): Record<Party, string> {
  return proposingParty === 'LVA' ? { LVA: proposer, RUS: counterpart } : { LVA: counterpart, RUS: proposer };
}

type Sides = Pick<PreliminaryCase, 'proposingParty' | `${'proposer' | 'counterpart'}${'Id' | 'Name'}`>;

export function sidesOf(row: Sides): Pick<StoredCase, 'operators' | 'operatorIds'> {
  return {
    operators: bySide(row.proposingParty, row.proposerName, row.counterpartName),
    operatorIds: bySide(row.proposingParty, row.proposerId, row.counterpartId),
  };
}

/** How the column `awaited` names a participant. */
export function keyOf({ party, capacity }: Participant): string {
  return `${party} ${capacity}`;
}

/** With no regard to access: operations go through `getPreliminary`. */
export async function readCase(where: Prisma.PreliminaryCaseWhereInput): Promise<StoredCase | null> {
  const row = await db().preliminaryCase.findFirst({ where });
  if (!row) return null;
  const start = { id: row.id, kind: 'preliminary', reference: row.reference } as const;
  return withState({ ...start, ...sidesOf(row), chain: await readChain(start, recordedActSchema, NO_CHECK) });
}
