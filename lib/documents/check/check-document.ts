import { figureOf } from '@/lib/arrangement/edition-stamp';
import { SIGNED_ON } from '@/lib/arrangement/figures';
import { describeEdition, describeQuantity, describeVerdict, explainVerdict } from '@/lib/wording/check';
import { VERDICTS } from '@/lib/compliance/result';
import type { Words } from '@/lib/i18n/words';
import type { Block, Document } from '../pdf/document';
import type { Checked } from '@/lib/formats/export/check-listing';
import { describeProvenance, type Provenance } from '@/lib/formats/export/provenance';
import { describeAmendment } from '@/lib/wording/kept-check';
import { stationBlocks, unmetConditions } from './station-blocks';

/** Beyond these a report is no longer read, and the workbook serves better. */
export const MOST_LISTED = 1000;
export const MOST_DETAILED = 200;
export const MOST_OMISSIONS = 100;

const LIMITS = ['propagation', 'border', 'inputs', 'noConsent'] as const;

/** The verdicts first. Stations that need attention lead, so that a cap cuts off the exempt ones first. */
export function checkDocument(
  checked: readonly Checked[],
  omissions: readonly string[],
  words: Words,
  provenance?: Provenance,
): Document {
  const { t } = words;
  const ordered = VERDICTS.flatMap((verdict) => checked.filter(({ result }) => result.verdict === verdict));
  const title = t('exports.report.title');
  const capped = (shown: number): Block[] =>
    ordered.length > shown
      ? [{ type: 'paragraph', style: 'strong', text: t('exports.report.capped', { shown, total: ordered.length }) }]
      : [];
  const details = [
    ...capped(MOST_DETAILED),
    ...ordered.slice(0, MOST_DETAILED).flatMap((each) => stationBlocks(each, words)),
  ];
  return {
    title,
    footer: title,
    blocks: [
      ...(provenance ? [{ type: 'paragraph', text: describeProvenance(provenance, words) } as const] : []),
      ...verdictBlocks(ordered, omissions.length, words),
      ...amendmentBlocks(provenance?.amendments ?? [], words),
      ...(ordered.length > 0
        ? [heading(t('exports.report.stations')), ...capped(MOST_LISTED), stationTable(ordered, words)]
        : []),
      ...omissionBlocks(omissions, words),
      ...basisBlocks(ordered, words),
    ],
    annexes: ordered.length > 0 ? [{ title: t('exports.report.details'), blocks: details }] : [],
  };
}

function heading(text: string): Block {
  return { type: 'heading', text };
}

function verdictBlocks(checked: readonly Checked[], unread: number, words: Words): Block[] {
  const { t } = words;
  const blocks: Block[] = [{ type: 'paragraph', text: t('exports.report.lead', { count: checked.length, unread }) }];
  for (const verdict of VERDICTS) {
    const count = checked.filter(({ result }) => result.verdict === verdict).length;
    if (count === 0) continue;
    const text = t('exports.report.verdict', { verdict: describeVerdict(verdict, words), count });
    blocks.push(
      { type: 'paragraph', style: 'strong', text },
      { type: 'paragraph', text: explainVerdict(verdict, words) },
    );
  }
  const count = checked.filter(({ result }) => result.failsOnEirpAlone).length;
  if (count > 0) blocks.push({ type: 'paragraph', text: t('exports.report.eirpAlone', { count }) });
  return blocks;
}

function stationTable(checked: readonly Checked[], words: Words): Block {
  const { t } = words;
  return {
    type: 'table',
    columns: [
      { heading: t('exports.report.station') },
      { heading: t('exports.report.outcome') },
      { heading: t('exports.report.distance'), align: 'right' },
      { heading: t('exports.report.unmet') },
    ],
    rows: checked
      .slice(0, MOST_LISTED)
      .map(({ result }) => [
        result.name ? `${result.id} (${result.name})` : result.id,
        { text: describeVerdict(result.verdict, words), marked: result.verdict === 'coordination-required' },
        describeQuantity(result.distanceKm, 'km', words),
        unmetConditions(result, words),
      ]),
  };
}

function amendmentBlocks(amendments: Provenance['amendments'], words: Words): Block[] {
  if (amendments.length === 0) return [];
  const items = amendments.map((amendment) =>
    words.t('ui.fault', { label: amendment.before.id, message: describeAmendment(amendment, words) }),
  );
  return [heading(words.t('keptChecks.amended.title')), { type: 'list', items }];
}

function omissionBlocks(omissions: readonly string[], { t }: Words): Block[] {
  if (omissions.length === 0) return [];
  const more = omissions.length - MOST_OMISSIONS;
  const items = [...omissions.slice(0, MOST_OMISSIONS), ...(more > 0 ? [t('exports.report.moreRows', { more })] : [])];
  return [heading(t('exports.sheet.omissions')), { type: 'list', items }];
}

function basisBlocks(checked: readonly Checked[], words: Words): Block[] {
  const { t } = words;
  const { versions, edition } = checked[0]?.result ?? {};
  const heightM = figureOf(edition, 'receiverHeight');
  const television = checked.some(({ result }) => result.warnings.some(({ code }) => code === 'television'));
  return [
    heading(t('exports.report.basis')),
    { type: 'paragraph', text: t('exports.report.arrangement', { day: { day: SIGNED_ON } }) },
    {
      type: 'list',
      items: [
        ...LIMITS.map((limit) => t(`exports.report.limits.${limit}`, { heightM })),
        ...(television ? [t('check.note.television')] : []),
        ...(versions ? [describeEdition(edition, words), t('exports.report.versions', versions)] : []),
      ],
    },
  ];
}
