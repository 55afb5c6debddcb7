import type { Party } from '@/lib/arrangement/party';
import type { RequestState } from '@/lib/procedure';
import { now } from '../clock';
import type { Transaction } from '../database/client';
import type { Prisma } from '../database/generated/client';
import type { NamedRequest, NoticeBody } from './notice';

export interface Audience {
  request: NamedRequest;
  party: Party;
  state: RequestState;
  hostedParties: readonly Party[];
}

/** Records a notice, unless the Party has been told of the same `event` in this request. A warning waits for the digest. */
export async function tell(
  tx: Transaction,
  audience: Audience,
  event: string,
  body: NoticeBody,
  { byMail = true } = {},
): Promise<void> {
  const { request, party } = audience;
  await tx.notice.createMany({
    data: {
      key: `${request.id}/${party}/${event}`,
      party,
      requestId: request.id,
      body: body as Prisma.InputJsonObject,
      createdAt: now(),
      awaitsDigest: byMail && body.code === 'warning',
    },
    skipDuplicates: true,
  });
}
