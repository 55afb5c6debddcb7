import type { Party } from '@/lib/arrangement/party';
import type { Station } from '@/lib/compliance/station';
import { stationsSchema } from '@/lib/compliance/schemas';
import { storedActSchema } from '@/lib/procedures/request/act-schema';
import { readStored } from '@/lib/record/stored';
import { frozenCheckSchema, type FrozenCheck } from '@/lib/procedures/request/frozen-check';
import type { Act, RequestFile } from '@/lib/procedures/request';
import { now } from '../../platform/clock';
import { db } from '../../database/client';
import type { Prisma } from '../../database/generated/client';
import { actsOf, readChain, type StoredCase } from '../../ledger/read';
import { editionsKnownTo, storedEditions } from '../../editions/in-force';

/** A request with its whole record, as it stood at one version. */
export interface StoredRequest extends StoredCase<Act, FrozenCheck> {
  version: number;
  enteredBy: Party;
  createdAt: Date;
  file: RequestFile;
  checkedWith: Station[];
}

/** For judging acts on a request before any of it is stored. */
export function unstoredRequest(enteredBy: Party, file: RequestFile): StoredRequest {
  return {
    id: '',
    kind: 'request',
    reference: '',
    requestingParty: file.requestingParty,
    version: 0,
    enteredBy,
    createdAt: now(),
    file,
    checkedWith: [],
    chain: [],
  };
}

/** With no regard to access: operations go through `visibleRequest`. */
export async function readRequest(where: Prisma.RequestWhereInput): Promise<StoredRequest | null> {
  const row = await db().request.findFirst({ where });
  if (!row) return null;
  const { id, reference, version, enteredBy, createdAt, requestingParty } = row;
  const start = { id, kind: 'request', reference, requestingParty } as const;
  const chain = await readChain(start, storedActSchema, frozenCheckSchema);
  const editions = editionsKnownTo(start, await storedEditions());
  const file = {
    requestingParty,
    stations: readStored(stationsSchema, row.stations),
    acts: actsOf({ chain }),
    editions,
  };
  return {
    ...start,
    version,
    enteredBy,
    createdAt,
    file,
    chain,
    checkedWith: readStored(stationsSchema, row.checkedWith),
  };
}
