import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { Party } from '@/lib/arrangement/party';
import { isSameAssignment } from '@/lib/compliance/differences';
import type { Station } from '@/lib/compliance/station';
import { readExchangeFile, type Exchanged } from '@/lib/formats/exchange-file/exchange-file';
import { Refusal } from '@/lib/i18n/problem';
import { isReceipt, MOST_ASSIGNMENTS, partyOf } from '@/lib/procedures/request';
import { isConsent } from '@/lib/procedures/request/recorded-for';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { db, inTransaction } from '../../database/client';
import { toJson } from '../../database/json';
import { takeTurn } from '../../database/lock';
import { attachmentsSchema, refuseLargeAttachments } from '../../files/uploads';
import { line, parseInput, peek, withoutEmpty } from '../../platform/input';
import { readOwnStations } from '../../platform/read-stations';
import { createRequest } from '../requests/create-request';
import { previewOn, recordAct, type ActPreview } from '../requests/record-act';
import { unstoredRequest } from '../requests/stored-request';
import { earlierCopy, findRequest, newTo, sameSending } from './find-request';
import { editionsKnownTo, storedEditions } from '../../editions/in-force';

export const exchangeSchema = z.object({
  base64: z.string().min(1).describe('The exchange file.'),
  reference: line(40).optional().describe('Our reference of the request, where the file cannot tell it.'),
  attachments: attachmentsSchema,
  reviewed: z.string().optional().describe('As the preview of this very file gave it. Needed to record.'),
});

export interface ExchangePreview {
  from: Party;
  senderReference: string;
  hash: string;
  /** Absent for a request that is new here. */
  reference?: string;
  /** Absent where the act is on record already. */
  preview?: ActPreview;
  /** With a request: its assignments. */
  stations: Station[];
  /** A consent from an older installation, whose file does not say which characteristics it covers. */
  lacksTerms?: boolean;
  /** Stands for the file, the request and that request's version. */
  reviewed: string;
}

/** What recording an exchange file would do, with nothing stored. */
export async function previewExchangeFile(actor: Actor, input: unknown): Promise<ExchangePreview> {
  return (await plan(actor, input)).shown;
}

/** Records the act of an exchange file as it was reviewed. A second upload adds nothing. */
export async function recordExchangeFile(
  actor: Actor,
  input: unknown,
): Promise<{ reference: string; number: number; added: boolean }> {
  return inTransaction(async (tx) => {
    await takeTurn(tx, 'exchange files');
    const { exchanged, body, shown, known, reviewed, stations } = await plan(actor, input);
    const {
      hash: theirHash,
      senderReference: theirReference,
      number: theirNumber,
      requestingParty,
      request,
    } = exchanged;
    if (!known && reviewed !== shown.reviewed)
      throw new Refusal(reviewed ? 'conflict' : 'invalid', { code: reviewed ? 'file-changed' : 'exchange-unseen' });

    const reference = shown.reference ?? (await createRequest(actor, { requestingParty, ...request })).reference;
    if (stations) await tx.request.updateMany({ where: { reference }, data: { stations: toJson(stations) } });
    const number = known?.number ?? (await recordAct(actor, reference, body, exchanged)).number;
    await tx.exchangedAct.createMany({
      data: { theirHash, theirReference, theirNumber, reference, number },
      skipDuplicates: true,
    });
    return { reference, number, added: !known };
  });
}

interface Plan {
  exchanged: Exchanged;
  body?: object;
  shown: ExchangePreview;
  known?: { number: number };
  reviewed?: string;
  /** All of the request's assignments, where the file brings some that were held back before. */
  stations?: Station[];
}

async function plan(actor: Actor, input: unknown): Promise<Plan> {
  requireRole(actor, isOfficer);
  refuseLargeAttachments(peek(input, 'attachments'));
  const { base64, reference: named, reviewed, attachments } = parseInput(exchangeSchema, withoutEmpty(input));
  const exchanged = readExchangeFile(Buffer.from(base64, 'base64'));
  const { from, senderReference, hash, act, requestingParty, number } = exchanged;
  if (actor.hostedParties.includes(from))
    throw new Refusal('forbidden', { code: 'exchange-of-hosted', field: 'file', values: { party: { party: from } } });
  // A file must never be able to speak for us. Proof that we received a letter is the sender's to give.
  if ((partyOf(act.type, requestingParty) ?? from) !== from && !isReceipt(act.type))
    throw new Refusal('invalid', { code: 'exchange-damaged', field: 'file' });

  const about = { from, senderReference, hash, stations: [], reviewed: '' };
  const recorded = await db().exchangedAct.findUnique({ where: { theirHash: hash } });
  if (recorded) return { exchanged, known: recorded, shown: { ...about, reference: recorded.reference } };

  const isSending = act.type === 'send';
  const stations = isSending || (act.type === 'correct' && exchanged.request) ? sentStations(exchanged) : [];
  const request = await (isSending
    ? earlierCopy(actor, exchanged, stations)
    : findRequest(actor, exchanged, named, stations));
  const typedIn = !request && (await sameSending(actor, exchanged, stations));
  if (typedIn) return { exchanged, known: typedIn, shown: { ...about, reference: typedIn.reference } };

  const added = request ? newTo(request, stations) : [];
  const file = {
    requestingParty,
    acts: [],
    editions: editionsKnownTo({ requestingParty }, await storedEditions()),
    ...request?.file,
    stations: [...(request?.file.stations ?? stations), ...added],
  };
  if (file.stations.length > MOST_ASSIGNMENTS)
    throw new Refusal('too-large', { code: 'too-many', field: 'file', values: { maximum: MOST_ASSIGNMENTS } });
  const letter = `${senderReference}/${number}`;
  const body = {
    ...act,
    party: from,
    letter: act.letter ?? letter,
    // Their letter must keep some reference here.
    ...(peek(act.replacement, 'letter') === '' && { replacement: Object.assign({}, act.replacement, { letter }) }),
    version: request?.version,
    corrects: act.corrects === undefined ? undefined : await ourNumber(exchanged, act.corrects, request?.reference),
    attachments: [
      { name: `${senderReference}-${number}.borderband.json`, contentType: 'application/json', base64 },
      ...attachments.map(({ name, contentType, content }) => ({
        name,
        contentType,
        base64: Buffer.from(content).toString('base64'),
      })),
    ],
  };
  const preview = await previewOn(actor, { ...(request ?? unstoredRequest(actor.party, file)), file }, body, exchanged);
  refuseChangeOfConsent(preview);
  const seal = createHash('sha256')
    .update(JSON.stringify([exchanged, request?.reference, request?.version]))
    .digest('hex');
  return {
    exchanged,
    body,
    reviewed,
    stations: added.length > 0 ? file.stations : undefined,
    shown: {
      ...about,
      reference: request?.reference,
      preview,
      stations: isSending ? stations : added,
      lacksTerms: isConsent(act.type) && !exchanged.entry,
      reviewed: seal,
    },
  };
}

/** A correction counts from its own day, which the file states. It must not reach behind a consent deemed since. */
function refuseChangeOfConsent({ act, before, after }: ActPreview): void {
  if (act.type !== 'correct') return;
  const changed = before.assignments.find(({ outcome }, index) => {
    const later = after.assignments[index]?.outcome;
    return (
      outcome?.basis === 'deemed-agreed' &&
      later?.basis === outcome.basis &&
      !isSameAssignment(outcome.station, later.station)
    );
  });
  if (changed)
    throw new Refusal('conflict', { code: 'exchange-changes-consent', field: 'file', values: { id: changed.id } });
}

function sentStations({ request, requestingParty }: Exchanged): Station[] {
  if (!request?.stations.length) throw new Refusal('invalid', { code: 'exchange-damaged', field: 'file' });
  return readOwnStations(request.stations, requestingParty, {
    serviceRadiusKm: request.serviceRadiusKm,
    acceptOutsideTerritory: true,
  });
}

async function ourNumber({ senderReference }: Exchanged, theirNumber: number, reference?: string): Promise<number> {
  const where = { theirReference: senderReference, theirNumber, reference };
  const corrected =
    Number.isInteger(theirNumber) && theirNumber < 2 ** 31 && (await db().exchangedAct.findFirst({ where }));
  if (!corrected)
    throw new Refusal('conflict', {
      code: 'exchange-corrects-unknown',
      field: 'file',
      values: { name: `${senderReference}-${theirNumber}.borderband.json` },
    });
  return corrected.number;
}
