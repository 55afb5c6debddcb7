import type { Day } from '@/lib/arrangement/day';
import { describeStation } from '@/lib/wording/station';
import type { Words } from '@/lib/i18n/words';
import {
  deriveState,
  describeFlag,
  describeOutcome,
  describeStatus,
  type AssignmentState,
  type RequestState,
} from '@/lib/procedures/request';
import { groupAssignments } from '@/lib/procedures/request/group';
import { milestonesOf } from '@/lib/procedures/request/milestones';
import { fileOfChain, type Start } from '@/lib/procedures/standings';
import type { ChainedAct } from '@/lib/record/chain';
import { isResultOnly, lacksDays, pastOf } from '@/lib/procedures/request/past';
import type { Annex, Block, Fact } from '../pdf/document';
import { saidIn } from './said';
import { timelineDrawing } from './timeline-drawing';

export interface Particulars {
  facts: Fact[];
  standing: Block[];
  annexes: Annex[];
  flagsOf: (number: number) => string[];
  /** The acts whose day, as first entered, is not known. */
  undated?: number[];
}

/** What only a request has: periods, and the characteristics that were agreed. */
export function requestParticulars(start: Start, chain: ChainedAct[], day: Day, words: Words): Particulars {
  const { t } = words;
  const state = deriveState(fileOfChain(start, chain), day);
  const past = pastOf(state.acts);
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
  return {
    facts: [
      { label: t('dossier.requesting'), value: t(`party.${state.requestingParty}`) },
      { label: t('dossier.affected'), value: t(`party.${state.affectedParty}`) },
      ...(past ? [{ label: t('past.number'), value: past.number }] : []),
      ...(isResultOnly(state.acts) ? [{ label: t('past.resultOnly'), value: t('past.resultOnlyHint') }] : []),
    ],
    standing: [
      chain.length > 0 ? standing : { type: 'paragraph', text: t('dossier.nothingSent') },
      ...(lacksDays(state.acts) ? [] : timelineBlocks(state, words)),
    ],
    annexes: [
      { title: t('dossier.outcomes'), blocks: state.assignments.flatMap((each) => outcomeBlocks(each, words)) },
    ],
    undated: state.acts.filter(({ past }) => past?.standIn).map(({ number }) => number),
    flagsOf: (number) =>
      state.acts.find((act) => act.number === number)?.flags.map((flag) => describeFlag(words, flag)) ?? [],
  };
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

function outcomeBlocks({ id, outcome, theirId }: AssignmentState, words: Words): Block[] {
  if (!outcome) return [];
  return [
    { type: 'heading', text: words.t('dossier.concerns', { count: 1, ids: id }) },
    ...describeOutcome(words, outcome).map((text): Block => ({ type: 'paragraph', text })),
    {
      type: 'facts',
      facts: [
        ...saidIn({ conditions: outcome.conditions, limits: outcome.limits, theirId }, words),
        ...describeStation(outcome.station, words),
      ],
    },
  ];
}
