import { toRecord } from '@/lib/formats';
import { reportRecord, writeCaseFile, type CaseFile } from '@/lib/formats/exchange-file/case-file';
import type { RecordedAct as ReportAct } from '@/lib/procedures/interference';
import { stateOf, type Operators, type RecordedAct as PreliminaryAct } from '@/lib/procedures/preliminary';
import { rootOf, standingActs } from '@/lib/record/corrections';
import type { Correction, Entry } from '@/lib/record/entry';
import { db } from '../../database/client';
import type { NewFile } from '../../files/blobs';
import { actsOf, type StoredCase } from '../../ledger/read';
import { theirReferenceOf } from './their-reference';
import { sealExchangeFile } from './seal-file';

type Head = Omit<CaseFile, 'kind' | 'act'>;

const writeSealed = (content: CaseFile): Promise<NewFile> => sealExchangeFile(content.from, writeCaseFile(content));

/** `needed` are the steps on which the act builds. */
async function headOf({ reference, chain }: StoredCase, act: Entry, hash: string, needed: Entry[]): Promise<Head> {
  const { party: from, number } = act;
  const acts = actsOf({ chain });
  // Of two corrections the later prevails, so they are recorded in their order.
  const isOfSameAct = (each: Entry): boolean => each.type === 'correct' && rootOf(acts, each) === rootOf(acts, act);
  const before = act.type === 'correct' ? acts.slice(0, number - 1).filter(isOfSameAct) : needed;
  return {
    ...{ from, number, hash, senderReference: reference, recipientReference: await theirReferenceOf(reference) },
    ...{ openingParty: chain[0]?.act.party ?? from, openingHash: chain[0]?.hash ?? hash },
    follows: before.filter((each) => each.party === from).map((each) => each.number),
  };
}

function correctionSaid(
  act: Correction<Record<string, string | undefined>>,
): Extract<CaseFile['act'], { type: 'correct' }> {
  const { type, on, letter, reason, corrects, voids, replacement } = act;
  return { type, on, letter, reason, corrects, voids, replacement };
}

/** The act need not be in `stored` yet. */
export async function preliminaryFileOf(
  stored: StoredCase<PreliminaryAct> & { operators: Operators },
  act: Exclude<PreliminaryAct, { type: 'letter' }>,
  hash: string,
): Promise<NewFile> {
  const earlier = standingActs(actsOf(stored).slice(0, act.number - 1));
  const steps = act.type === 'correct' ? earlier : [...earlier, act];
  const { stations, terms } = stateOf(steps).offer;
  // Each version is whole, so one that was replaced, and whose letter may never have left, is not waited for.
  const offeredIn = steps.findLast(({ offer }) => offer)?.number ?? 1;
  const needed = earlier.filter(({ number }) => number === 1 || number >= offeredIn);
  const theirs = earlier.findLast(({ offer, party }) => offer && party !== act.party);
  const known =
    theirs && (await db().exchangedAct.findFirst({ where: { reference: stored.reference, number: theirs.number } }));
  const { on, letter, reason, turn } = act;
  return writeSealed({
    kind: 'preliminary',
    ...(await headOf(stored, act, hash, needed)),
    act: act.type === 'correct' ? correctionSaid(act) : { type: act.type, on, letter, reason },
    ...{
      operators: stored.operators,
      offer: { stations: stations.map(toRecord), terms },
      knownOffer: known?.theirHash,
      turn,
    },
  });
}

/** The act need not be in `stored` yet. */
export async function reportFileOf(
  stored: StoredCase<ReportAct>,
  act: Exclude<ReportAct, { type: 'letter' }>,
  hash: string,
): Promise<NewFile> {
  const head = await headOf(stored, act, hash, standingActs(actsOf(stored).slice(0, act.number - 1)));
  if (act.type === 'correct') return writeSealed({ kind: 'interference', ...head, act: correctionSaid(act) });
  const { type, on, letter, channel, text, report } = act;
  return writeSealed({
    kind: 'interference',
    ...head,
    act: { type, on, letter, channel, text },
    report: report && reportRecord(report),
  });
}
