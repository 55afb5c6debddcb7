import { readGivenRows } from '@/app/_import/read-given';
import { statedRadius } from '@/app/_import/stated-radius';
import { readBody } from '@/app/_server/http';
import { requireSameOrigin } from '@/app/_server/same-origin';
import { isParty } from '@/lib/arrangement/party';
import { rowSteps, type ReadStations } from '@/lib/formats/read-records';
import type { Actor } from '@/lib/server/accounts/actor';
import { inSlices } from '@/lib/server/checks/slices';
import { purposeOf } from './purpose';

/** 50,000 stations with every column filled. */
const LARGEST_BODY_MB = 64;

export interface Posted extends ReadStations {
  fileName: string;
  serviceRadiusKm?: number;
}

/** The rows in a request's body, validated anew, with what its address states for the whole file. */
export async function readPosted(actor: Actor, request: Request): Promise<Posted> {
  requireSameOrigin(request);
  const query = new URL(request.url).searchParams;
  const { incomingFrom } = purposeOf(actor, query.get('incomingFrom') ?? undefined);
  const { rows, fileName } = readGivenRows(await readBody(request, LARGEST_BODY_MB));
  const party = query.get('party');
  const serviceRadiusKm = statedRadius(query.get('serviceRadiusKm') ?? '');
  const read = await inSlices(
    rowSteps(rows, {
      party: incomingFrom ?? (isParty(party) ? party : undefined),
      acceptOutsideTerritory: incomingFrom !== undefined,
      serviceRadiusKm,
    }),
  );
  return { ...read, fileName, serviceRadiusKm };
}
