import { describeStation } from '@/lib/compliance/describe-station';
import type { Words } from '@/lib/i18n/words';
import {
  describeAct,
  describeFlag,
  describeOutcome,
  describeStatus,
  type ActDetails,
  type AssignmentState,
  type RequestState,
} from '@/lib/procedure';
import { groupAssignments } from '@/lib/procedure/group';
import { milestonesOf } from '@/lib/procedure/milestones';
import type { Block, Document, Fact } from '../document/document';
import type { ChainedAct } from './chain';
import { contentsOf } from './contents';
import { timelineDrawing } from './timeline-drawing';

interface Subject {
  reference: string;
  chain: ChainedAct[];
  madeAt: Date;
  state: RequestState;
}

const WRITTEN = ['letter', 'conditions', 'calculations', 'counterProposal', 'reason'] as const;

/** What a reader of the dossier needs first: where each assignment stands, how it came there, and what was agreed. */
export function summaryOf(subject: Subject, words: Words): Document {
  const { reference, chain, madeAt, state } = subject;
  const { t } = words;
  const title = t('dossier.title', { reference });
  const facts: Fact[] = [
    { label: t('dossier.requesting'), value: t(`party.${state.requestingParty}`) },
    { label: t('dossier.affected'), value: t(`party.${state.affectedParty}`) },
    { label: t('dossier.madeAt'), value: words.time(madeAt, state.affectedParty) },
  ];
  const standing: Block = {
    type: 'table',
    columns: (['assignment', 'name', 'status', 'dueOn'] as const).map((key) => ({ heading: t(`dossier.${key}`) })),
    rows: state.assignments.map(({ id, station, status, disputed, dueOn }) => [
      id,
      station.name ?? '',
      t(disputed ? 'dossier.disputed' : 'dossier.undisputed', { status: describeStatus(words, status) }),
      dueOn ? words.day(dueOn) : '–',
    ]),
  };
  const outcomes = state.assignments.flatMap((each) => outcomeBlocks(each, words));
  const blocks: Block[] = [
    { type: 'facts', facts },
    { type: 'paragraph', style: 'small', text: t('dossier.proof') },
    { type: 'heading', text: t('dossier.standing', { day: { day: state.day } }) },
    chain.length > 0 ? standing : { type: 'paragraph', text: t('dossier.nothingSent') },
    ...timelineBlocks(state, words),
  ];
  const annexes = [
    { title: t('dossier.outcomes'), blocks: outcomes },
    { title: t('dossier.acts'), blocks: chain.flatMap((entry) => actBlocks(entry, state, words)) },
  ];
  return { title, footer: title, blocks, annexes: annexes.filter((annex) => annex.blocks.length > 0) };
}

function timelineBlocks({ assignments, day }: RequestState, words: Words): Block[] {
  const timelines = assignments.flatMap(({ id, round, earlierRounds, status, outcome }) =>
    [...earlierRounds, ...(round ? [round] : [])].map((each, index) => ({
      assignments: [id],
      heading: words.t('timeline.round', { number: index + 1, item: each.item }),
      milestones: milestonesOf(each, each === round ? status : 'objected', each === round ? outcome : null, day, words),
    })),
  );
  return groupAssignments(timelines, ({ heading, milestones }) => JSON.stringify([heading, milestones])).flatMap(
    ({ assignments: ids, heading, milestones }): Block[] => [
      { type: 'heading', text: heading },
      { type: 'paragraph', text: words.t('dossier.concerns', { count: ids.length, ids: ids.join(', ') }) },
      timelineDrawing(milestones, words.t('dossier.timelineKey'), words),
    ],
  );
}

function outcomeBlocks({ id, outcome }: AssignmentState, words: Words): Block[] {
  if (!outcome) return [];
  return [
    { type: 'heading', text: words.t('dossier.concerns', { count: 1, ids: id }) },
    ...describeOutcome(words, outcome).map((text): Block => ({ type: 'paragraph', text })),
    {
      type: 'facts',
      facts: [...written({ conditions: outcome.conditions }, words), ...describeStation(outcome.station, words)],
    },
  ];
}

function written(details: ActDetails, { t, day }: Words): Fact[] {
  return [
    ...(details.channel ? [{ label: t('dossier.channel'), value: t(`procedure.channel.${details.channel}`) }] : []),
    ...(details.until ? [{ label: t('dossier.until'), value: day(details.until) }] : []),
    ...WRITTEN.flatMap((key) => (details[key] ? [{ label: t(`dossier.written.${key}`), value: details[key] }] : [])),
  ];
}

function actBlocks(entry: ChainedAct, state: RequestState, words: Words): Block[] {
  const { act, authorName, recordedAt, hash } = entry;
  const { t } = words;
  const judged = state.acts.find(({ number }) => number === act.number);
  const remarks = [
    ...(act.corrects ? [t(act.voids ? 'dossier.voids' : 'dossier.corrects', { number: act.corrects })] : []),
    ...(act.replacement?.on ? [t('dossier.redated', { on: { day: act.replacement.on } })] : []),
    ...(judged?.correctedBy ?? []).map((number) => t('dossier.correctedBy', { number })),
    ...(judged?.voided ? [t('dossier.voided')] : []),
    ...(judged?.flags ?? []).map((flag) => describeFlag(words, flag)),
  ];
  const entered = {
    name: authorName ?? '',
    party: { party: act.enteredBy },
    time: words.time(recordedAt, act.enteredBy),
  };
  const facts = [
    { label: t('dossier.assignments'), value: act.assignments.join(', ') },
    ...written({ ...act, ...act.replacement }, words),
    {
      label: t('dossier.entered'),
      value: t(authorName ? 'dossier.enteredBy' : 'dossier.enteredAutomatically', entered),
    },
    { label: t('dossier.remarks'), value: remarks.join('\n') },
    {
      label: t('dossier.files'),
      value: contentsOf(entry)
        .map(({ path }) => path)
        .join('\n'),
    },
    { label: t('dossier.hash'), value: hash },
  ];
  return [
    {
      type: 'heading',
      text: t('dossier.act', { number: act.number, fact: describeAct(words, act), on: { day: act.on } }),
    },
    { type: 'facts', facts: facts.filter(({ value }) => value) },
  ];
}
