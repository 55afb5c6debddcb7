import type { Words } from '@/lib/i18n/words';
import { STATUSES, type Status } from '@/lib/procedures/request';
import { ANSWER_BANDS, SIDES, type Side, type Statistics } from '@/lib/procedures/request/statistics';

type Filter = Record<string, string | undefined>;

export interface Figure {
  /** Null where there is nothing to measure. */
  value: number | null;
  /** Finds its requests in the list. */
  filter: Filter;
}

export interface ReportTable {
  title: string;
  hint?: string;
  /** The first is over the labels. */
  headings: string[];
  rows: { label: string; figures: Figure[] }[];
  /** So many of its first columns are also drawn as bars. */
  charted: number;
}

export const greatestBar = ({ rows, charted }: ReportTable): number =>
  Math.max(1, ...rows.flatMap(({ figures }) => figures.slice(0, charted).map(({ value }) => value ?? 0)));

export function describePeriod({ from, to }: Statistics, { t }: Words): string {
  if (from && to) return t('report.period.between', { from: { day: from }, to: { day: to } });
  return from ? t('report.period.from', { from: { day: from } }) : t('report.period.to', { to: { day: to ?? '' } });
}

/** The whole report, worded once for the page, the workbook and the PDF. */
export function reportTables(statistics: Statistics, { t }: Words): ReportTable[] {
  const { from, to, requests, assignments, operators, daysToAnswer, consentsBySilence } = statistics;
  const figure = (side: Side, value: number | null, more?: Filter): Figure => ({
    value,
    filter: {
      sentFrom: from ?? undefined,
      sentTo: to ?? undefined,
      direction: side === 'sent' ? 'outgoing' : 'incoming',
      ...more,
    },
  });
  const row = (label: string, value: (side: Side) => number | null, more?: Filter): ReportTable['rows'][number] => ({
    label,
    figures: SIDES.map((side) => figure(side, value(side), more)),
  });
  const sides = SIDES.map((side) => t(`report.side.${side}`));
  const statusesOf = (...which: Side[]): Status[] =>
    STATUSES.filter((status) => which.some((side) => assignments[side][status] > 0));
  const answered = { answeredIn: 'any' };
  const tables: ReportTable[] = [
    {
      title: t('report.overview'),
      headings: [t('report.figure'), ...sides],
      charted: 0,
      rows: [
        row(t('report.requests'), (side) => requests[side]),
        row(t('report.assignments'), (side) => Object.values(assignments[side]).reduce((sum, count) => sum + count)),
        row(t('report.silence'), (side) => consentsBySilence[side], { status: 'deemed-agreed' }),
        row(t('report.answered'), (side) => daysToAnswer[side].count, answered),
        ...(['medianDays', 'meanDays', 'longestDays'] as const).map((key) =>
          row(t(`report.${key}`), (side) => daysToAnswer[side][key], answered),
        ),
      ],
    },
    {
      title: t('report.outcomes'),
      headings: [t('requests.status'), ...sides],
      charted: 2,
      rows: statusesOf(...SIDES).map((status) =>
        row(t(`procedure.status.${status}`), (side) => assignments[side][status], { status }),
      ),
    },
    {
      title: t('report.days'),
      hint: t('report.daysHint'),
      headings: [t('report.days'), ...sides],
      charted: 2,
      rows: SIDES.some((side) => daysToAnswer[side].count > 0)
        ? ANSWER_BANDS.map((band) =>
            row(t(`report.band.${band}`), (side) => daysToAnswer[side].bands[band], { answeredIn: band }),
          )
        : [],
    },
    ...SIDES.map((side): ReportTable => {
      const statuses = statusesOf(side);
      return {
        title: t(`report.operators.${side}`),
        headings: [
          t('requests.operator'),
          t('report.assignments'),
          t('report.requests'),
          ...statuses.map((status) => t(`procedure.status.${status}`)),
        ],
        charted: 1,
        rows: operators[side].map(({ operator, ...own }) => {
          const whose = operator === null ? { only: 'no-operator' } : { operator };
          return {
            label: operator ?? t('report.noOperator'),
            figures: [
              figure(side, own.assignments, whose),
              figure(side, own.requests, whose),
              ...statuses.map((status) => figure(side, own.statuses[status], { ...whose, status })),
            ],
          };
        }),
      };
    }),
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}
