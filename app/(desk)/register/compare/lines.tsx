import type { ReactNode } from 'react';
import { addressOf } from '@/app/_ui/address';
import { Empty } from '@/app/_ui/empty';
import { Link } from '@/app/_ui/link';
import { Pager } from '@/app/_ui/pager';
import { Section } from '@/app/_ui/section';
import { countOutcomes, OUTCOMES, type Line } from '@/lib/compliance/compare/compare-lists';
import { hasMoved, remarker, SIDES } from '@/lib/documents/compare/comparison';
import type { Words } from '@/lib/i18n/words';
import type { ComparedEntry, RegisterComparison } from '@/lib/server/compare/compare-register';
import { MOST_ON_MAP } from '@/lib/server/register/list-entries';
import { ComparisonMap, type MapLine } from './comparison-map';
import { LineTable } from './line-table';
import { PATH, slicePage, type View } from './view';

const PAGE_SIZE = 25;

interface Props {
  comparison: RegisterComparison;
  query: View;
  words: Words;
}

/** The table and the map. Unless one outcome is chosen, they show all that is not the same. */
export function Lines({ comparison, query, words }: Props): ReactNode {
  const { t } = words;
  const counts = countOutcomes(comparison.lines);
  const show = OUTCOMES.find((outcome) => outcome === query.show);
  const shown = OUTCOMES.filter((outcome) => (show ? outcome === show : outcome !== 'same')).flatMap((outcome) =>
    comparison.lines.filter((line) => line.outcome === outcome),
  );
  const { items, ...paging } = slicePage(shown, query.page, PAGE_SIZE);
  const mapFrom = Math.floor(((paging.page - 1) * PAGE_SIZE) / MOST_ON_MAP) * MOST_ON_MAP;
  const mapped = shown.slice(mapFrom, mapFrom + MOST_ON_MAP);
  const remarkOf = remarker(comparison, words);
  const choices = [
    { outcome: undefined, label: t('compare.allDifferences'), count: comparison.lines.length - counts.same },
    ...OUTCOMES.map((outcome) => ({ outcome, label: t(`compare.outcome.${outcome}`), count: counts[outcome] })),
  ];
  return (
    <>
      <Section title={t('compare.stations')}>
        <nav aria-label={t('compare.show')} className="flex flex-wrap gap-2">
          {choices.map(({ outcome, label, count }) => (
            <Link
              key={label}
              href={addressOf(PATH, { show: outcome })}
              aria-current={outcome === show ? 'page' : undefined}
              className={`button button-small ${outcome === show ? 'button-primary' : ''}`}
            >
              {`${label}: ${words.number(count)}`}
            </Link>
          ))}
        </nav>
        {items.length > 0 ? (
          <LineTable lines={items} remarkOf={remarkOf} words={words} />
        ) : (
          <Empty title={t(show ? 'compare.none' : 'compare.noDifference')} />
        )}
        <Pager paging={paging} path={PATH} query={query} />
      </Section>
      {mapped.length > 0 && (
        <Section
          title={t('register.map')}
          hint={
            shown.length > mapped.length && t('compare.mapPart', { from: mapFrom + 1, to: mapFrom + mapped.length })
          }
        >
          <ComparisonMap key={`${show} ${mapFrom}`} lines={mapped.flatMap((line, at) => marksOf(line, at, words))} />
        </Section>
      )}
    </>
  );
}

/** A station that the two lists put in different places is marked in both. */
function marksOf(line: Line<ComparedEntry>, at: number, { t, list }: Words): MapLine[] {
  const moved = hasMoved(line);
  const fields = list(line.differing.map((key) => t(`characteristic.label.${key}`)));
  return SIDES.filter((side) => line[side])
    .slice(0, moved ? 2 : 1)
    .map((side) => {
      const { id, name, latitudeDeg, longitudeDeg } = line[side]!.station;
      const label = [id, name, moved && t(`compare.column.${side}`)].filter(Boolean).join(' · ');
      const station = { id: `${at} ${side}`, name: label, latitudeDeg, longitudeDeg };
      return { station, outcome: line.outcome, fields, entryId: line.ours?.entryId };
    });
}
