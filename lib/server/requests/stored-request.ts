import type { Party } from '@/lib/arrangement/party';
import type { Station } from '@/lib/compliance/station';
import type { ChainedAct } from '@/lib/exchange/dossier/chain';
import type { RequestFile } from '@/lib/procedure';
import { now } from '../clock';
import { db } from '../database/client';
import type { Act as ActRow, Prisma } from '../database/generated/client';
import { fromJson } from '../database/json';

/** A request with its whole record, as it stood at one version. */
export interface StoredRequest {
  id: string;
  reference: string;
  version: number;
  enteredBy: Party;
  createdAt: Date;
  file: RequestFile;
  checkedWith: Station[];
  chain: ChainedAct[];
}

/** For judging acts on a request before any of it is stored. */
export function unstoredRequest(enteredBy: Party, file: RequestFile): StoredRequest {
  return { id: '', reference: '', version: 0, enteredBy, createdAt: now(), file, checkedWith: [], chain: [] };
}

function chained(row: ActRow): ChainedAct {
  return {
    act: fromJson(row.body),
    authorName: row.authorName,
    recordedAt: row.recordedAt.toISOString(),
    check: fromJson(row.check),
    attachments: fromJson(row.attachments),
    hash: row.hash,
    letters: fromJson(row.letters),
  };
}

/** With no regard to access: operations go through `visibleRequest`. */
export async function readRequest(where: Prisma.RequestWhereInput): Promise<StoredRequest | null> {
  // The version is read before the acts, so an act that lands between the two makes a later append fail safely.
  const row = await db().request.findFirst({ where, include: { acts: { orderBy: { number: 'asc' } } } });
  if (!row) return null;
  const { id, reference, version, enteredBy, createdAt, requestingParty } = row;
  const chain = row.acts.map(chained);
  const file = { requestingParty, stations: fromJson<Station[]>(row.stations), acts: chain.map(({ act }) => act) };
  return { id, reference, version, enteredBy, createdAt, file, chain, checkedWith: fromJson(row.checkedWith) };
}
