import { z } from 'zod';
import { readGivenRows } from '@/app/_import/read-given';
import { statedRadius } from '@/app/_import/stated-radius';
import { readBody } from '@/app/_server/http';
import { requireSameOrigin } from '@/app/_server/same-origin';
import { isParty } from '@/lib/arrangement/party';
import { amendmentSchema, unamended } from '@/lib/compliance/amendment';
import { rowSteps } from '@/lib/formats/read-records';
import { isRefusal } from '@/lib/i18n/problem';
import type { Actor } from '@/lib/server/accounts/actor';
import { withAmendments, type AmendedCheck } from '@/lib/server/checks/kept/amend';
import { readKeptCheck } from '@/lib/server/checks/kept/results';
import { inSlices } from '@/lib/server/checks/slices';
import { parseInput } from '@/lib/server/platform/input';
import { purposeOf } from './purpose';

/** 50,000 stations with every column filled. */
const LARGEST_BODY_MB = 64;

const againSchema = z.object({ amendments: z.array(amendmentSchema).max(5000).optional() });

/** What to check: the stations of the kept check `from`, or else the rows in the body, validated anew. */
export async function readPosted(actor: Actor, request: Request): Promise<AmendedCheck> {
  requireSameOrigin(request);
  const query = new URL(request.url).searchParams;
  const from = query.get('from');
  const body = await readBody(request, LARGEST_BODY_MB);
  return from ? readAgain(actor, from, body) : readRows(actor, query, body);
}

async function readAgain(actor: Actor, from: string, body: Buffer): Promise<AmendedCheck> {
  const { id, name, author, checkedAt, ...kept } = await readKeptCheck(actor, from);
  const { amendments } = parseInput(againSchema, await new Response(body.toString()).json().catch(() => undefined));
  const stations = kept.stations.map(({ station }) => station);
  if (!amendments) return { ...kept, stations, dropped: [] };
  return withAmendments({ ...kept, stations: unamended(stations, kept.amendments) }, amendments);
}

/** The changes made in the check `previous` are made again, if it was of a file of this name. */
async function readRows(actor: Actor, query: URLSearchParams, body: Buffer): Promise<AmendedCheck> {
  const { incomingFrom } = purposeOf(actor, query.get('incomingFrom') ?? undefined);
  const { rows, fileName } = readGivenRows(body);
  const party = query.get('party');
  const serviceRadiusKm = statedRadius(query.get('serviceRadiusKm') ?? '');
  const { stations, rejected, flagged } = await inSlices(
    rowSteps(rows, {
      party: incomingFrom ?? (isParty(party) ? party : undefined),
      acceptOutsideTerritory: incomingFrom !== undefined,
      serviceRadiusKm,
    }),
  );
  const check = { stations, rejected, flagged, fileName, serviceRadiusKm, incomingFrom };
  // A result that is gone must not stop a new check. The page has said that it is gone.
  const previous = await readKeptCheck(actor, query.get('previous') ?? '').catch((error: unknown) => {
    if (!isRefusal(error)) throw error;
  });
  const amendments = previous?.amendments ?? [];
  if (previous?.fileName === fileName) return withAmendments(check, amendments);
  return { ...check, amendments: [], dropped: [...new Set(amendments.map(({ before }) => before.id))] };
}
