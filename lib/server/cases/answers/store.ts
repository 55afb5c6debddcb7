import { currentState, type Act } from '@/lib/procedures/request';
import type { FrozenCheck } from '@/lib/procedures/request/frozen-check';
import { inTransaction, type Transaction } from '../../database/client';
import type { NewFile } from '../../files/blobs';
import { hostedParties } from '../../installation/hosted-parties';
import { fileChanged, sealAct, storeAct, type SealedAct } from '../../ledger/append';
import { now } from '../../platform/clock';
import { noticeAct, type RecordedAct } from '../notices/notice-act';
import { checkOfAct } from '../requests/act-papers';
import { project, storeProjection } from '../requests/projection';
import { withActs, type Part } from './decide';
import { lockRequests } from './stored';
import type { Said } from './write';

export interface SealedPart extends Part {
  said: Said[];
  sealed: SealedAct<Act, FrozenCheck>[];
}

/** Each act of a part, with its check and the request as it finds it. */
export async function checkPart({ request, acts }: Part): Promise<Said[]> {
  const said = [];
  for (const [index, act] of acts.entries()) {
    const before = { ...request, file: withActs(request.file, acts.slice(0, index)) };
    said.push({ before, act, check: await checkOfAct(before, act) });
  }
  return said;
}

/** The scan is kept once on each request, with the last act. */
export async function sealParts(authorName: string, parts: Part[], attachments: NewFile[]): Promise<SealedPart[]> {
  const all = [];
  for (const part of parts) {
    const said = await checkPart(part);
    const sealed: SealedPart['sealed'] = [];
    for (const { act, check } of said) {
      const chain = [...part.request.chain, ...sealed.map(({ entry }) => entry)];
      const kept = act === part.acts.at(-1) ? attachments : [];
      sealed.push(await sealAct({ ...part.request, chain }, { act, check, authorName, attachments: kept }));
    }
    all.push({ ...part, said, sealed });
  }
  return all;
}

interface Storing {
  /** Runs once all the acts are stored, and before the outbox is held against them. */
  queue?: (tx: Transaction) => Promise<unknown>;
  sum?: RecordedAct['sum'];
}

/** All or none, and only onto the versions that were read. The officers hear of it once. */
export async function storeParts(authorName: string, parts: SealedPart[], { queue, sum }: Storing = {}): Promise<void> {
  const recordedAt = now();
  const projected = parts.map((part) => {
    const { request, acts } = part;
    const projection = project(request, withActs(request.file, acts));
    return { ...part, projection, before: currentState(request.file, recordedAt) };
  });
  const hosted = await hostedParties();
  await inTransaction(async (tx) => {
    await lockRequests(
      tx,
      parts.map(({ request }) => request.id),
    );
    for (const { request, projection, sealed } of projected) {
      if (!(await storeProjection(tx, request, projection, { version: { increment: 1 }, sweepAt: recordedAt })))
        throw fileChanged();
      for (const each of sealed) await storeAct(tx, each);
    }
    await queue?.(tx);
    for (const [index, { request, acts, before, projection }] of projected.entries()) {
      const act = acts.findLast(({ type }) => type === 'correct') ?? acts.at(-1)!;
      const after = projection.state;
      await noticeAct(tx, { request, act, before, after, hostedParties: hosted, authorName, sum, isTold: index > 0 });
    }
  });
}
