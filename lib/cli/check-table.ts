import {
  describeConsent,
  describeEdition,
  describeFinding,
  describeNote,
  describeQuantity,
  describeVerdict,
} from '@/lib/wording/check';
import { VERDICTS, type StationResult } from '@/lib/compliance/result';
import type { CheckReport } from '@/lib/documents/check-report';
import type { Words } from '@/lib/i18n/words';
import type { AdvisedResult } from './check-advice';

const HEADINGS = ['item', 'condition', 'value', 'limit', 'margin', 'result'] as const;

export function align(rows: string[][]): string[] {
  const widths = rows[0]!.map((_, column) => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

/** One station: its verdict, then each condition, then what was assumed. */
export function stationLines(station: AdvisedResult, words: Words): string[] {
  const { id, name, verdict, distanceKm, findings, parts, assumptions, warnings } = station;
  const rows = findings.map((finding) => {
    const { item, rule, value, limit, margin, result, missing } = describeFinding(finding, words);
    return [item, rule, value, limit, margin, result, missing];
  });
  const details = [
    ...describeConsent(station, words),
    ...(rows.length > 0 ? align([HEADINGS.map((heading) => words.t(`check.table.${heading}`)), ...rows]) : []),
    ...(parts.length > 1 ? parts : []).map((part) =>
      words.t('check.table.part', {
        from: words.number(part.fromMhz),
        to: words.number(part.toMhz),
        verdict: describeVerdict(part.verdict, words),
      }),
    ),
    ...assumptions.map((note) => words.t('check.table.assumed', { note: describeNote(note, words) })),
    // The reminder about television holds for all stations alike, and stands once in the summary.
    ...warnings
      .filter(({ code }) => code !== 'television')
      .map((note) => words.t('check.table.warning', { note: describeNote(note, words) })),
    ...adviceLines(station, words),
  ];
  const heading = words.t('check.table.station', {
    station: name ? `${id} (${name})` : id,
    verdict: describeVerdict(verdict, words),
    distance: describeQuantity(distanceKm, 'km', words),
  });
  return [heading, ...details.map((line) => `  ${line}`), ''];
}

function adviceLines({ advice }: AdvisedResult, words: Words): string[] {
  const sentences = advice ? [...advice.options.map(({ message }) => message), ...advice.messages] : [];
  return sentences.map((sentence) => words.t('advice.line', { advice: sentence }));
}

export function summaryLines(
  stations: readonly StationResult[],
  rejected: CheckReport['rejected'],
  words: Words,
): string[] {
  const lines = [words.t('check.table.checked', { count: stations.length })];
  for (const verdict of VERDICTS) {
    const count = stations.filter((station) => station.verdict === verdict).length;
    if (count > 0) lines.push(`  ${words.t('check.table.count', { verdict: describeVerdict(verdict, words), count })}`);
  }
  const ids = stations.filter(({ failsOnEirpAlone }) => failsOnEirpAlone).map(({ id }) => id);
  if (ids.length > 0) lines.push(words.t('check.table.eirpAlone', { ids: ids.join(', ') }));
  if (stations[0]) lines.push(describeEdition(stations[0].edition, words));
  if (stations[0]?.warnings.some(({ code }) => code === 'television')) lines.push(words.t('check.note.television'));
  if (rejected.length > 0) lines.push('', words.t('check.table.rejected', { count: rejected.length }));
  return lines.concat(rejected.map(({ row, message }) => `  ${words.t('check.table.row', { row, message })}`));
}
