import type { Party } from '@/lib/arrangement/party';
import type { CheckContext } from '@/lib/compliance/context';
import type { Station } from '@/lib/compliance/station';
import { db } from '../database/client';

/** What a Party knows beyond the stations in hand. A request being checked is not its own neighbour. */
export async function checkContext(_party: Party, exceptRequestId?: string): Promise<CheckContext> {
  const requests = await db().request.findMany({
    where: { sent: true, status: { not: 'withdrawn' }, id: { not: exceptRequestId } },
    select: { reference: true, stations: true },
  });
  return {
    register: requests.flatMap(({ reference, stations }) =>
      (stations as unknown as Station[]).map((station) => ({ station, basis: 'pending' as const, reference })),
    ),
  };
}
