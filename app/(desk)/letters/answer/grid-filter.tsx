'use client';

import type { ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';
import { fold } from '@/lib/i18n/text-order';
import { NO_ANSWER, type Answer, type Answers, type Row } from './sheet';
import type { RowFaults } from './submit-sheet';

const GROUPS = {
  all: () => true,
  marked: ({ doubts }, isFaulty) => isFaulty || Boolean(doubts?.length),
  unanswered: ({ outcome }) => !outcome,
  agree: ({ outcome }) => outcome === 'agree',
  object: ({ outcome }) => outcome === 'object',
} satisfies Record<string, (answer: Answer, isFaulty: boolean) => boolean>;
const GROUP_NAMES = Object.keys(GROUPS) as (keyof typeof GROUPS)[];

export interface Filter {
  search: string;
  group: keyof typeof GROUPS;
  /** As they were when the filter was set, so that a row does not vanish while it is being filled in. */
  answers: Answers;
  faults: RowFaults;
}

export function rowsShown(rows: Row[], { search, group, answers, faults }: Filter): Row[] {
  const sought = fold(search).split(/\s+/).filter(Boolean);
  return rows.filter(({ key, theirId, station: { name, operator, frequencyMhz } }) => {
    const answer = answers[key] ?? NO_ANSWER;
    if (!GROUPS[group](answer, key in faults)) return false;
    if (sought.length === 0) return true;
    const text = fold([key, name, operator, frequencyMhz, theirId, answer.cells.theirId].join(' '));
    return sought.every((word) => text.includes(word));
  });
}

export function GridFilter(props: { filter: Filter; onChange: (change: Partial<Filter>) => void }): ReactNode {
  const { filter, onChange } = props;
  const { t } = useWords();
  return (
    <div className="flex flex-wrap items-center gap-2">
      <input
        type="search"
        className="input max-w-72 text-sm"
        aria-label={t('grid.search')}
        placeholder={t('grid.search')}
        value={filter.search}
        onChange={({ target }) => onChange({ search: target.value })}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      {GROUP_NAMES.map((group) => (
        <button
          key={group}
          type="button"
          aria-pressed={group === filter.group}
          className="aria-pressed:bg-accent-soft aria-pressed:text-accent cursor-pointer rounded-full px-3 py-1 text-sm aria-pressed:font-semibold"
          onClick={() => onChange({ group })}
        >
          {t(`grid.group.${group}`)}
        </button>
      ))}
    </div>
  );
}
