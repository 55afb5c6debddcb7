import type { Party } from '@/lib/arrangement/party';
import type { StationResult } from '@/lib/compliance/result';
import { stateOf, type Act, type Operators, type Participant, type State } from '@/lib/procedure/preliminary';
import { db } from '../database/client';
import type { PreliminaryCase, Prisma } from '../database/generated/client';
import { fromJson } from '../database/json';
import type { StoredFile } from '../files/blobs';

export interface StoredAct extends Act {
  authorName: string;
  /** Entered by an officer from the letter of a side that is not hosted. */
  fromLetter: boolean;
  /** Article 2 for the act's offer, as it stood then. */
  results?: StationResult[];
  attachments: StoredFile[];
  /** The PDF of the letter that told the other Party. */
  letterFile?: StoredFile;
}

export interface StoredCase {
  id: string;
  reference: string;
  operators: Operators;
  operatorIds: Record<Party, string>;
  acts: StoredAct[];
  state: State;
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
  const row = await db().preliminaryCase.findFirst({ where, include: { acts: { orderBy: { number: 'asc' } } } });
  if (!row) return null;
  const acts = row.acts.map(({ body }) => fromJson<StoredAct>(body));
  return { id: row.id, reference: row.reference, ...sidesOf(row), acts, state: stateOf(acts) };
}
