import { currentState, hasLetter, type Act } from '@/lib/procedures/request';
import type { FrozenCheck } from '@/lib/procedures/request/frozen-check';
import { now } from '../../platform/clock';
import { inTransaction } from '../../database/client';
import { exchangeFileOf } from '../exchange/outgoing';
import type { NewFile } from '../../files/blobs';
import { hostedParties } from '../../installation/hosted-parties';
import { fileChanged, sealAct, storeAct } from '../../ledger/append';
import { withNumber } from '../../ledger/numbers';
import { noticeAct } from '../notices/notice-act';
import { checkOfAct, isMailed, lettersOfAct } from './act-papers';
import { project, storeProjection } from './projection';
import type { StoredRequest } from './stored-request';

export interface Extras {
  /** Absent for the worker. */
  authorName?: string;
  paragraph?: string;
  attachments?: NewFile[];
  /** It happened on paper, so it has no letter and nobody is mailed, whatever its day. */
  silent?: boolean;
}

/** Stores an act with its frozen check, letters, projection and mail: all or none, and only onto the version that was read. */
export async function appendAct(request: StoredRequest, act: Act, extras: Extras = {}): Promise<Act> {
  const check = await checkOfAct(request, act);
  // A covering fax was printed with its request, under that number.
  const isWritten =
    !extras.silent && act.type !== 'cover-fax' && act.type !== 'correct' && hasLetter(act, await hostedParties());
  return withNumber(act, isWritten, (number) => store(request, number(act), check, extras));
}

async function store(request: StoredRequest, act: Act, check: FrozenCheck | null, extras: Extras): Promise<Act> {
  const { file } = request;
  const { authorName, silent, attachments } = extras;
  const recordedAt = now();
  const sealed = await sealAct(request, {
    ...{ act, authorName, check, attachments, isMailed: isMailed(act) },
    async compose(chainHash) {
      const letters = await lettersOfAct(request, act, { ...extras, check, chainHash });
      letters[0]?.files.splice(1, 0, await exchangeFileOf(request, act, chainHash));
      return letters;
    },
  });
  const projection = project(request, { ...file, acts: [...file.acts, act] });
  const hosted = await hostedParties();

  await inTransaction(async (tx) => {
    if (!(await storeProjection(tx, request, projection, { version: { increment: 1 }, sweepAt: recordedAt })))
      throw fileChanged();
    await storeAct(tx, sealed);
    const before = currentState(file, recordedAt);
    await noticeAct(tx, { request, act, before, after: projection.state, hostedParties: hosted, authorName, silent });
  });
  return act;
}
