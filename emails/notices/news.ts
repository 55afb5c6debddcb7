import { describeLimits } from '@/lib/wording/limits';
import type { Block, Document } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';
import { describeStatus, describeStep, type AssignmentState, type NextStep } from '@/lib/procedures/request';

const ROWS_SHOWN = 20;

export interface NewsHeading {
  subject: string;
  reference: string;
  /** What happened. */
  summary: string;
}

export interface NewsMail extends NewsHeading {
  assignments: AssignmentState[];
  /** Absent for an operator, who takes no step in a request. */
  officer?: { steps: NextStep[] };
  url: string;
}

/** Tells what happened in a request, where its assignments now stand, and what is next. */
export function newsDocument(
  words: Words,
  { subject, reference, summary, assignments, officer, url }: NewsMail,
): Document {
  const { t } = words;
  const blocks: Block[] = [
    { type: 'paragraph', text: summary },
    {
      type: 'table',
      columns: (['assignment', 'site', 'status'] as const).map((name) => ({ heading: t(`noticeMail.${name}`) })),
      rows: assignments
        .slice(0, ROWS_SHOWN)
        .map(({ id, station, status }) => [id, station.name ?? '', describeStatus(words, status)]),
    },
  ];
  if (assignments.length > ROWS_SHOWN)
    blocks.push({ type: 'paragraph', text: t('noticeMail.more', { count: assignments.length - ROWS_SHOWN }) });
  if (assignments.some(({ outcome }) => outcome?.excludes820To821Mhz))
    blocks.push({ type: 'paragraph', style: 'strong', text: t('noticeMail.excludedBand') });
  if (
    assignments.some(
      ({ outcome, earlierRounds }) =>
        outcome &&
        (outcome.conditions ||
          outcome.limits ||
          outcome.basis === 'counter-proposal-accepted' ||
          earlierRounds.length > 0),
    )
  )
    blocks.push({ type: 'paragraph', style: 'strong', text: t('noticeMail.onTerms') });
  const limited = assignments
    .slice(0, ROWS_SHOWN)
    .flatMap(({ id, outcome }) =>
      outcome?.limits ? t('register.list.limit', { id, text: describeLimits(words, outcome.limits) }) : [],
    );
  if (limited.length > 0) blocks.push({ type: 'heading', text: t('limits.label') }, { type: 'list', items: limited });
  if (officer?.steps.length)
    blocks.push(
      { type: 'heading', text: t('noticeMail.next') },
      { type: 'list', items: officer.steps.map((step) => stepLine(words, step)) },
    );
  blocks.push({
    type: 'link',
    button: true,
    text: officer ? t('noticeMail.open', { reference }) : t('noticeMail.openOwn'),
    url,
  });
  return { title: subject, blocks, footer: t(officer ? 'noticeMail.why' : 'noticeMail.whyOperator') };
}

function stepLine(words: Words, step: NextStep): string {
  const { title } = describeStep(words, step);
  return step.dueOn ? words.t('noticeMail.step', { title, dueOn: { day: step.dueOn } }) : title;
}
