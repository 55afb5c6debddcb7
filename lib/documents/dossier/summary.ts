import type { Day } from '@/lib/arrangement/day';
import { editionOn } from '@/lib/arrangement/edition';
import { otherParty } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';
import { editionsOfChain, type Standing, type Start } from '@/lib/procedures/standings';
import { approverOf, authorNameOf, type ChainedAct } from '@/lib/record/chain';
import { applyCorrections, type Corrected } from '@/lib/record/corrections';
import type { CaseKind, Entry } from '@/lib/record/entry';
import { nameEdition, nameEditionWithPeriods } from '@/lib/wording/edition';
import type { Block, Document, Fact } from '../pdf/document';
import { contentsOf } from './contents';
import { requestParticulars, type Particulars } from './request-summary';
import { saidIn } from './said';

export interface Subject extends Start {
  kind: CaseKind;
  /** As its reader may see it. Nothing else of the case enters the dossier. */
  chain: ChainedAct[];
  madeAt: Date;
  describe: (words: Words, number: number) => string;
  facts: (words: Words) => Fact[];
}

/** What a reader of the dossier needs first: where the case stands, and how it came there. */
export function summaryOf(subject: Subject, day: Day, standings: Standing[], words: Words): Document {
  const { reference, kind, chain, madeAt, requestingParty } = subject;
  const { t } = words;
  const title = t(kind === 'request' ? 'dossier.title' : 'dossier.titleOfCase', { reference });
  const own = kind === 'request' ? requestParticulars(subject, chain, day, words) : plainParticulars(standings, words);
  const zone = requestingParty ? otherParty(requestingParty) : (chain[0]?.act.enteredBy ?? 'LVA');
  const facts = [
    ...subject.facts(words),
    ...own.facts,
    ...editionFacts(subject, words),
    { label: t('dossier.madeAt'), value: words.time(madeAt, zone) },
  ];
  const blocks: Block[] = [
    { type: 'facts', facts },
    { type: 'paragraph', style: 'small', text: t('dossier.proof') },
    { type: 'heading', text: t('dossier.standing', { day: { day } }) },
    ...own.standing,
  ];
  const corrected = new Map(applyCorrections(chain.map(({ act }) => act)).map((act) => [act.number, act]));
  const acts = chain.flatMap((entry) => {
    const { number, on } = entry.act;
    const heading = t('dossier.act', {
      number,
      fact: subject.describe(words, number),
      on: own.undated?.includes(number) ? t('past.dayUnknown') : words.day(on),
    });
    const remarks = [...remarksOn(entry.act, corrected.get(number), words), ...own.flagsOf(number)];
    return [{ type: 'heading', text: heading } as const, actFacts(entry, remarks, words)];
  });
  const annexes = [...own.annexes, { title: t('dossier.acts'), blocks: acts }];
  return { title, footer: title, blocks, annexes: annexes.filter((annex) => annex.blocks.length > 0) };
}

function editionFacts(subject: Subject, words: Words): Fact[] {
  const { kind, chain, editions = [] } = subject;
  if (!chain[0]) return [];
  if (kind === 'request') {
    const value = editionsOfChain(subject, chain)
      .map((edition) => nameEditionWithPeriods(edition, words))
      .join('\n');
    return value ? [{ label: words.t('editions.edition'), value }] : [];
  }
  const atOpening = editionOn(
    editions.map(({ edition }) => edition),
    chain[0].act.on,
  );
  return [{ label: words.t('editions.atOpening'), value: nameEdition(atOpening, words) }];
}

function plainParticulars(standings: Standing[], words: Words): Particulars {
  const facts = standings.map(({ id, label }) => ({ label: id, value: label(words) }));
  return { facts: [], standing: [{ type: 'facts', facts }], annexes: [], flagsOf: () => [] };
}

function remarksOn(
  { corrects, voids, replacement = {} }: Entry,
  now: Corrected<Entry> | undefined,
  { t }: Words,
): string[] {
  return [
    ...(corrects ? [t(voids ? 'dossier.voids' : 'dossier.corrects', { number: corrects })] : []),
    ...('on' in replacement ? [t('dossier.redated', { on: { day: String(replacement.on) } })] : []),
    ...(now?.correctedBy ?? []).map((number) => t('dossier.correctedBy', { number })),
    ...(now?.voided ? [t('dossier.voided')] : []),
  ];
}

function actFacts(entry: ChainedAct, remarks: string[], words: Words): Block {
  const { act, recordedAt, staffOnlySha256, hash } = entry;
  const { t } = words;
  const name = authorNameOf(entry);
  const entered = { name: name ?? '', party: { party: act.enteredBy }, time: words.time(recordedAt, act.enteredBy) };
  const by = name ? 'enteredBy' : staffOnlySha256 ? 'enteredByStaff' : 'enteredAutomatically';
  const paths = contentsOf(entry).map(({ path }) => path);
  const facts = [
    ...saidIn({ ...act, ...act.replacement, reason: act.reason }, words),
    { label: t('dossier.entered'), value: t(`dossier.${by}`, entered) },
    { label: t('approval.approver'), value: approverOf(entry) ?? '' },
    { label: t('dossier.remarks'), value: remarks.join('\n') },
    { label: t('dossier.files'), value: paths.join('\n') },
    { label: t('dossier.hash'), value: hash },
  ];
  return { type: 'facts', facts: facts.filter(({ value }) => value) };
}
