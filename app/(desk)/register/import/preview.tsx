import type { ReactNode } from 'react';
import { describeLimits } from '@/lib/wording/limits';
import { Comparison } from '@/app/_stations/characteristics';
import { Callout } from '@/app/_ui/callout';
import { Facts } from '@/app/_ui/facts';
import { Checkbox } from '@/app/_ui/fields';
import { differences } from '@/lib/compliance/differences';
import type { Words } from '@/lib/i18n/words';
import type { Terms } from '@/lib/server/register/entry';
import type { ChangedRow, ImportPreview } from '@/lib/server/register/import-entries';
import { MendsMade } from './mending';
import { Notice } from './notice';
import { RejectedRows } from './rejected-rows';
import { RowTable } from './row-table';

const COUNTS = ['added', 'changed', 'unchanged', 'rejected'] as const;

interface Props {
  preview: ImportPreview;
  words: Words;
  /** Why the import did not go ahead. */
  notice?: string;
}

export function Preview({ preview, words, notice }: Props): ReactNode {
  const { t } = words;
  const { counts, added, changed, moved, statesKept, digest } = preview;
  return (
    <>
      <input type="hidden" name="digest" value={digest} />
      {counts.rejected > 0 && <Callout tone="warn" title={t('register.import.blocked', { count: counts.rejected })} />}
      {moved > 0 && <Callout tone="warn" title={t('register.import.moves', { count: moved })} />}
      <Facts facts={COUNTS.map((name) => [t(`register.import.${name}`), words.number(counts[name])])} />
      {notice && <Notice title={notice} />}
      <MendsMade />
      <RejectedRows preview={preview} words={words} />
      {/* A tick was given for what was then shown, so another review starts with none. */}
      <RowTable
        key={digest}
        title={t('register.import.moved')}
        hint={t('register.import.movedHint')}
        count={moved}
        words={words}
        rows={changed.flatMap(({ movedKm, ...one }) => {
          if (!movedKm) return [];
          const { id } = one.terms.station;
          const label = t('register.import.move', { id, distance: words.number(movedKm, movedKm < 10 ? 2 : 0) });
          const detail = (
            <>
              <label className="flex cursor-pointer items-center gap-2 font-medium">
                <input type="checkbox" name="move" value={one.entryId} />
                {label}
              </label>
              <Change change={one} words={words} />
            </>
          );
          return [[one.row, id, detail]];
        })}
      >
        {moved > 1 && <Checkbox name="moveAll" label={t('register.import.moveAll', { count: moved })} />}
      </RowTable>
      <RowTable
        title={t('register.import.changed')}
        count={counts.changed - moved}
        words={words}
        rows={changed
          .filter(({ movedKm }) => !movedKm)
          .map((one) => [one.row, one.terms.station.id, <Change key="change" change={one} words={words} />])}
      />
      <RowTable
        title={t('register.import.statesKept')}
        hint={t('register.import.statesKeptHint')}
        count={statesKept.count}
        words={words}
        rows={statesKept.rows.map(({ row, id, state }) => [row, id, t(`register.state.${state}`)])}
      />
      <RowTable
        title={t('register.import.added')}
        count={counts.added}
        words={words}
        rows={added.map(({ row, terms, state }) => [
          row,
          terms.station.id,
          `${t(`register.state.${state}`)} · ${basisOf(terms, words)}`,
        ])}
      />
    </>
  );
}

function basisOf({ basis, reference, conditions, limits, theirId }: Terms, words: Words): string {
  return [words.t(`register.basis.${basis}`), reference, theirId, describeLimits(words, limits), conditions]
    .filter(Boolean)
    .join(' · ');
}

function Change({ change: { terms, earlier, state }, words }: { change: ChangedRow; words: Words }): ReactNode {
  const { t } = words;
  const becomes = (was: string, is: string): ReactNode =>
    was !== is && <p>{t('register.import.becomes', { earlier: was, later: is })}</p>;
  return (
    <>
      {becomes(earlier.station.id, terms.station.id)}
      {becomes(basisOf(earlier, words), basisOf(terms, words))}
      {state && <p>{t('register.event.state', { state: t(`register.state.${state}`) })}</p>}
      {differences(earlier.station, terms.station).length > 0 && (
        <Comparison earlier={earlier.station} later={terms.station} laterLabel={t('register.later')} changesOnly />
      )}
    </>
  );
}
