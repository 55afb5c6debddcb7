import { describeConsent, describeFinding, describeNote, describeQuantity, describeVerdict } from '@/lib/wording/check';
import { describeNeighbours } from '@/lib/wording/kept-check';
import { describeStation } from '@/lib/wording/station';
import type { StationResult } from '@/lib/compliance/result';
import type { Words } from '@/lib/i18n/words';
import type { Block } from '../pdf/document';
import type { Checked } from '@/lib/formats/export/check-listing';

const MOST_NEIGHBOURS = 60;
const HEADINGS = ['item', 'condition', 'value', 'limit', 'margin', 'result'] as const;

/** One station of the report: what was checked, each condition, and what was assumed. */
export function stationBlocks({ station, result }: Checked, words: Words): Block[] {
  const { t } = words;
  const heading = t('check.table.station', {
    station: station.name ? `${station.id} (${station.name})` : station.id,
    verdict: describeVerdict(result.verdict, words),
    distance: describeQuantity(result.distanceKm, 'km', words),
  });
  const characteristics = describeStation(station, words).map(({ label, value }) =>
    t('ui.fault', { label, message: value }),
  );
  const remarks = remarksOn(result, words);
  return [
    { type: 'heading', text: heading },
    { type: 'paragraph', style: 'small', text: characteristics.join(' · ') },
    ...(result.findings.length > 0 ? [findingTable(result, words)] : []),
    ...(remarks.length > 0 ? [{ type: 'paragraph', style: 'small', text: remarks.join('\n') } as const] : []),
  ];
}

/** The conditions that fail, then the inputs that are missing. */
export function unmetConditions(checked: StationResult, words: Words): string {
  const { findings } = checked;
  const failed = findings
    .filter(({ result }) => result === 'fail')
    .map((finding) =>
      words.t('ui.fault', { label: words.t('check.result.fail'), message: describeFinding(finding, words).rule }),
    );
  const inputs = [...new Set(findings.flatMap(({ missing }) => missing ?? []))].map((input) =>
    words.t(`check.input.${input}`),
  );
  return [
    ...new Set(failed),
    ...(inputs.length > 0 ? [words.t('check.missing', { inputs: words.list(inputs) })] : []),
    ...describeConsent(checked, words),
  ].join('\n');
}

function findingTable({ findings, parts }: StationResult, words: Words): Block {
  return {
    type: 'table',
    columns: HEADINGS.map((heading) => ({ heading: words.t(`check.table.${heading}`) })),
    rows: findings.map((finding) => {
      const { item, rule, band, value, limit, margin, result, missing } = describeFinding(finding, words);
      const condition = parts.length > 1 && band ? `${rule} (${band})` : rule;
      return [item, condition, value || missing, limit, margin, { text: result, marked: finding.result === 'fail' }];
    }),
  };
}

function remarksOn(result: StationResult, words: Words): string[] {
  const { failsOnEirpAlone, parts, assumptions, warnings } = result;
  return [
    ...describeConsent(result, words),
    ...describeNeighbours(result, words, MOST_NEIGHBOURS),
    ...(failsOnEirpAlone ? [words.t('check.eirpAlone')] : []),
    ...(parts.length > 1 ? parts : []).map(({ fromMhz, toMhz, verdict }) =>
      words.t('check.table.part', {
        from: words.number(fromMhz),
        to: words.number(toMhz),
        verdict: describeVerdict(verdict, words),
      }),
    ),
    ...assumptions.map((note) => words.t('check.table.assumed', { note: describeNote(note, words) })),
    // The reminder about television stands once, under the report's basis.
    ...warnings
      .filter(({ code }) => code !== 'television')
      .map((note) => words.t('check.table.warning', { note: describeNote(note, words) })),
  ];
}
