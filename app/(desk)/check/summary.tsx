'use client';

import type { ReactNode } from 'react';
import { MarkIcon } from '@/app/_map/legend';
import { STATION_MARKS } from '@/app/_map/marks';
import { VERDICT_TONES } from '@/app/_stations/tones';
import { useWords } from '@/app/_ui/words';
import { describeVerdict } from '@/lib/wording/check';
import { GROUPS, groupOf, verdictOf, type Checked, type Group } from './checked';
import { Headline } from './headline';

interface Props {
  checked: Checked;
  group?: Group;
  onGroup: (group?: Group) => void;
}

const TILE =
  'border-line hover:border-edge aria-pressed:border-accent aria-pressed:bg-accent-soft aria-pressed:ring-accent flex cursor-pointer flex-col rounded-md border px-3 py-2 text-left text-sm aria-pressed:ring-1';

/** A file's verdict, and the counts, which filter its stations. */
export function Summary({ checked: { stations, rejected, fileName }, group: chosen, onGroup }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const counts = new Map<Group, number>();
  for (const group of stations.map(({ result }) => groupOf(result))) counts.set(group, (counts.get(group) ?? 0) + 1);
  const groups = GROUPS.filter((group) => counts.has(group));
  const gravest = groups[0] && verdictOf(groups[0]);
  const total = stations.length;
  const count = stations.filter(({ result }) => result.verdict === gravest).length;
  // Rows that were not read may hide anything, so such a file is never declared clear.
  const partly = gravest === 'exempt' && rejected.length > 0;

  return (
    <>
      <Headline
        tone={partly || !gravest ? 'warn' : VERDICT_TONES[gravest]}
        title={t(`checkPage.headline.${partly ? 'partly' : (gravest ?? 'none')}`, { count, total })}
      >
        {t('checkPage.checkedFile', { fileName: fileName || t('keptChecks.api'), total, rejected: rejected.length })}
      </Headline>
      {total > 0 && (
        <div
          role="group"
          aria-label={t('checkPage.filter')}
          className="grid grid-cols-2 gap-2 sm:grid-cols-[repeat(auto-fit,minmax(8.5rem,1fr))]"
        >
          {[undefined, ...groups].map((group) => (
            <button
              key={group ?? 'all'}
              type="button"
              aria-pressed={group === chosen}
              onClick={() => onGroup(group)}
              className={TILE}
            >
              <span className="flex items-center gap-2 text-xl font-semibold tabular-nums">
                {group && <MarkIcon mark={STATION_MARKS[verdictOf(group)]} />}
                {words.number(group ? counts.get(group)! : total)}
              </span>{' '}
              {!group
                ? t('checkPage.all')
                : group === 'eirp-alone'
                  ? t('checkPage.eirpAlone')
                  : describeVerdict(group, words)}
            </button>
          ))}
        </div>
      )}
    </>
  );
}
