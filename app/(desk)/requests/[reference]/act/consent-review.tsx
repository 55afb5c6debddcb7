import type { ReactNode } from 'react';
import { Comparison } from '@/app/_stations/characteristics';
import { Callout } from '@/app/_ui/callout';
import { isSameAssignment } from '@/lib/compliance/differences';
import type { Words } from '@/lib/i18n/words';
import type { ActPreview } from '@/lib/server/cases/requests/record-act';
import { nameAssignments } from '../../_parts/name-assignments';

const CHANGES_SHOWN = 50;

/** A consent keeps the figures for which it is recorded, so the officer sees them first. */
export function ConsentReview({ preview, words }: { preview: ActPreview; words: Words }): ReactNode {
  const { act, after, requested } = preview;
  const { t } = words;
  const covered = after.assignments.flatMap(({ outcome }, index) => {
    const first = requested[index];
    if (!first || outcome?.act !== (act.corrects ?? act.number)) return [];
    return { first, agreed: outcome.station, isChanged: !isSameAssignment(first, outcome.station) };
  });
  const same = covered.filter(({ isChanged }) => !isChanged).map(({ first }) => first.id);
  const changed = covered.filter(({ isChanged }) => isChanged);
  const ids = (named: string[]): { ids: string } => ({ ids: nameAssignments(words, named, requested.length) });
  return (
    <>
      {same.length > 0 && <Callout tone="info" title={t('act.coversRequested', ids(same))} />}
      {changed.length > 0 && (
        <Callout tone="info" title={t('act.coversChanged', ids(changed.map(({ first }) => first.id)))} />
      )}
      {changed.slice(0, CHANGES_SHOWN).map(({ first, agreed }) => (
        <Comparison
          key={first.id}
          changesOnly
          earlier={first}
          later={agreed}
          laterLabel={t('procedure.status.agreed')}
        />
      ))}
    </>
  );
}
