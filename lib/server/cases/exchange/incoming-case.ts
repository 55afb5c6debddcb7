import type { CaseFile } from '@/lib/formats/exchange-file/case-file';
import { damaged, fileNameOf } from '@/lib/formats/exchange-file/envelope';
import { Refusal } from '@/lib/i18n/problem';
import { standingActs } from '@/lib/record/corrections';
import { isSameLetter } from '@/lib/record/letter-number';
import type { Actor } from '../../accounts/actor';
import { db } from '../../database/client';
import { actsOf } from '../../ledger/read';
import { isReference } from '../../platform/references';
import { correctCase } from '../kinds';
import { entriesOfLetter } from '../letters/same-letter';
import type { CaseInHand, Intake, Intended, Papers, Plan } from './intake';
import { ourNumber } from './their-reference';

/** What a file of item 3.3 or 3.4 that is new here would do. `named` is our reference, as the officer gave it. */
export async function planCaseFile(actor: Actor, intake: Intake, papers: Papers, named?: string): Promise<Plan> {
  const { file } = intake;
  const { act, from, senderReference } = file;
  const opens = act.type === 'propose' || act.type === 'report';
  if (opens && file.openingParty !== from) throw damaged();
  const references = named ? [named.toUpperCase()] : opens ? await openedByLetter(actor, file) : await linkedTo(file);
  const found = await firstOf(intake, references);
  if (!found && opens && !named) return intake.open(papers);
  if (!found) {
    if (named || file.openingParty !== from)
      throw new Refusal('invalid', { code: 'exchange-needs-case', field: 'reference', values: { senderReference } });
    throw outOfOrder(file, 1);
  }

  const { reference, chain } = found.stored;
  const inHand = { reference, version: chain.length };
  const links = await db().exchangedAct.findMany({ where: { reference, theirReference: senderReference } });
  const missing = file.follows.filter((number) => !links.some(({ theirNumber }) => theirNumber === number));
  if (act.type === 'correct') {
    if (missing[0]) throw outOfOrder(file, missing[0]);
    const { type, voids, reason, replacement } = act;
    const body = {
      ...{ type, voids, reason, corrects: await ourNumber(file, act.corrects, reference), ...papers },
      // Their letter must keep some reference here.
      replacement: replacement?.letter === '' ? { ...replacement, letter: papers.letter } : replacement,
    };
    const record: Intended['record'] = async () => ({
      reference,
      number: (await correctCase(actor, reference, body)).number,
    });
    return { ...inHand, step: { act: found.judge(body) }, record };
  }

  const theirs = standingActs(actsOf(found.stored)).filter(({ party }) => party === from);
  const typedIn = theirs.filter(({ number }) => !links.some((link) => link.number === number));
  const twin = typedIn.find(({ type, number, letter, on }) => {
    const isSameNumber = isSameLetter(letter, act.letter ?? `${senderReference}/${file.number}`);
    return type === act.type && (opens || isSameNumber || on === act.on) && found.mayBe(number, isSameNumber);
  });
  if (twin) return { known: { reference, number: twin.number } };
  if (opens && !named) return intake.open(papers);
  if (opens)
    throw new Refusal('conflict', { code: 'exchange-needs-case', field: 'reference', values: { senderReference } });

  if (missing.length > typedIn.length) throw outOfOrder(file, missing[typedIn.length]!);
  const steps = links.filter(({ number }) => theirs.some((each) => each.number === number));
  return { ...inHand, ...(await found.step(papers, Math.max(0, ...steps.map(({ theirNumber }) => theirNumber)))) };
}

function outOfOrder({ senderReference }: CaseFile, number: number): Refusal {
  const values = { name: fileNameOf({ senderReference, number }) };
  return new Refusal('conflict', { code: 'exchange-out-of-order', field: 'file', values });
}

/** The cases that an officer opened by typing in this very letter. */
async function openedByLetter(actor: Actor, { from, act, senderReference }: CaseFile): Promise<string[]> {
  const entries = await entriesOfLetter(actor, { party: from, letter: act.letter ?? senderReference });
  return entries.filter(({ number }) => number === 1).map(({ reference }) => reference);
}

/** The sender's reference is never read as ours, since both installations number reports in the same form. */
async function linkedTo({ openingHash, senderReference, recipientReference }: CaseFile): Promise<string[]> {
  const links = await db().exchangedAct.findMany({
    where: { theirReference: senderReference },
    orderBy: { reference: 'desc' },
  });
  const opening = links.find(({ theirHash }) => theirHash === openingHash);
  // A link that another opening made belongs to another case.
  const others = new Set(links.filter((each) => each.theirNumber === 1).map(({ reference }) => reference));
  const linked = links.map(({ reference }) => reference).filter((reference) => !others.has(reference));
  return opening ? [opening.reference] : [recipientReference ?? '', ...linked];
}

async function firstOf({ file, read }: Intake, references: string[]): Promise<CaseInHand | undefined> {
  for (const reference of new Set(references.filter(isReference))) {
    if ((await db().case.count({ where: { reference, kind: file.kind } })) === 0) continue;
    const found = await read(reference);
    if (found.stored.chain[0]?.act.party === file.openingParty) return found;
  }
  return undefined;
}
