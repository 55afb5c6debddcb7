import { describeConsent, describeCoordination, describeFinding, describeNote } from '@/lib/wording/check';
import type { Finding, Note, StationResult, Verdict } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import type { Words } from '@/lib/i18n/words';
import { describeNeighbours } from '@/lib/wording/kept-check';
import type { Listing, Tone } from './listing';

export interface Checked {
  station: Station;
  result: StationResult;
}

const TONES: Partial<Record<Verdict, Tone>> = { exempt: 'good', 'coordination-required': 'bad', incomplete: 'waiting' };

const DETAIL_COLUMNS = [
  'verdict',
  'border_distance_km',
  'failed',
  'missing',
  'findings',
  'assumptions',
  'warnings',
  'already_coordinated',
  'edition',
] as const;

export function checkListing(checked: readonly Checked[], words: Words): Pick<Listing, 'items' | 'detailColumns'> {
  // A network repeats the same few notes thousands of times.
  const worded = new Map<string, string>();
  const word = (note: Note): string => {
    const key = JSON.stringify(note);
    if (!worded.has(key)) worded.set(key, describeNote(note, words));
    return worded.get(key)!;
  };
  const distinct = (codes: string[]): string => [...new Set(codes)].join(' ');
  const items = checked.map(({ station, result }) => {
    const { verdict, findings, alreadyCoordinated, edition } = result;
    const details: Record<(typeof DETAIL_COLUMNS)[number], string | number | undefined> = {
      verdict,
      border_distance_km: result.distanceKm,
      failed: distinct(findings.filter((finding) => finding.result === 'fail').map(({ rule }) => rule)),
      missing: distinct(findings.flatMap(({ missing }) => missing ?? [])),
      findings: findings.map((finding) => findingSentence(finding, words)).join(' '),
      assumptions: result.assumptions.map(word).join(' '),
      warnings: [
        ...(result.notCoveredBy ? describeConsent(result, words) : []),
        ...result.warnings.map(word),
        ...describeNeighbours(result, words),
      ].join(' '),
      already_coordinated: alreadyCoordinated && describeCoordination(alreadyCoordinated, words).join(' '),
      edition: edition ? `${edition.inForceFrom} (${edition.letter ?? edition.id})` : result.versions.figures,
    };
    return { station, details, tone: TONES[verdict] };
  });
  return { items, detailColumns: DETAIL_COLUMNS };
}

function findingSentence(finding: Finding, words: Words): string {
  const described = describeFinding(finding, words);
  return words.t(described.value && described.limit ? 'exports.finding' : 'exports.findingWithoutValue', described);
}
