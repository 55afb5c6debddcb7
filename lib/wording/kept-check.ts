import type { Amendment } from '@/lib/compliance/amendment';
import type { StationResult } from '@/lib/compliance/result';
import type { ResultChange } from '@/lib/compliance/result-changes';
import { geodesic } from '@/lib/geo/geodesy';
import type { Words } from '@/lib/i18n/words';
import { describeConsent, describeFinding, describeNote, describeQuantity } from './check';
import { describeComparison } from './station';

/** Each old and new value, and how far the station was moved. */
export function describeAmendment({ by, before, after }: Amendment, words: Words): string {
  const { t } = words;
  const changes = describeComparison(before, after, words)
    .filter(({ changed }) => changed)
    .map(({ label, earlier, later }) => t('keptChecks.fromTo', { label, earlier, later }));
  if (before.latitudeDeg !== after.latitudeDeg || before.longitudeDeg !== after.longitudeDeg)
    changes.unshift(
      t('keptChecks.moved', { distance: describeQuantity(geodesic(before, after).distanceKm, 'km', words) }),
    );
  return t(`keptChecks.amended.${by}`, { changes: changes.join('; ') });
}

/** The neighbours of a density failure, with at most `most` ids. */
export function describeNeighbours({ densityNeighbours }: StationResult, words: Words, most = Infinity): string[] {
  if (!densityNeighbours) return [];
  const { t } = words;
  const { named, moreSites, hiddenSites } = densityNeighbours;
  const ids = named.slice(0, most).map(({ id }) => id);
  return [
    ids.length > 0 && t('keptChecks.neighbours.ids', { ids: ids.join(', ') + (named.length > most ? ' …' : '') }),
    moreSites > 0 && t('keptChecks.neighbours.more', { count: moreSites }),
    hiddenSites > 0 && t('keptChecks.neighbours.hidden', { count: hiddenSites }),
  ].filter((text) => text !== false);
}

/** A line for each condition, consent and note that a second check found otherwise. */
export function describeResultChange(change: ResultChange, words: Words): string[] {
  const { t } = words;
  const none = t('keptChecks.again.none');
  const findings = change.findings.map((pair) => {
    const [earlier, later] = [pair.earlier, pair.later].map((finding) => finding && describeFinding(finding, words));
    const outcome = (cells: typeof earlier): string =>
      cells ? [cells.value, cells.limit, cells.result].filter(Boolean).join(', ') : none;
    return t('keptChecks.again.line', {
      label: (earlier ?? later)!.rule,
      earlier: outcome(earlier),
      later: outcome(later),
    });
  });
  const [earlier = '', later = ''] = [change.earlier, change.later].map(
    (result) => describeConsent(result, words).join(' ') || none,
  );
  const label = t('keptChecks.again.consent');
  return [
    ...findings,
    ...(change.consentChanged ? [t('keptChecks.again.line', { label, earlier, later })] : []),
    ...change.notesAdded.map((note) => t('keptChecks.again.added', { note: describeNote(note, words) })),
    ...change.notesGone.map((note) => t('keptChecks.again.gone', { note: describeNote(note, words) })),
  ];
}
