'use client';

import type { ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';
import { describeNote } from '@/lib/wording/check';
import type { AppliedStation } from '@/lib/server/cases/applications/read';

/** What stands under a station's decision: its comment, a warning that bears on it, and the decisions before it. */
export function Remarks({ applied }: { applied: AppliedStation }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { state, result, comment, commentShared, undone } = applied;
  const crowding = state === 'submitted' && result?.warnings.find(({ code }) => code === 'crowds-waiting');
  return (
    <>
      {crowding && <p className="text-warn max-w-xl">{describeNote(crowding, words)}</p>}
      {comment && (
        <p className={`whitespace-pre-line ${commentShared ? 'hint' : ''}`}>
          {commentShared ? t('application.sharedComment', { comment }) : comment}
        </p>
      )}
      {undone.map(({ decidedOn, undoneOn, comment, file }, index) => (
        <p key={index} className="hint max-w-xl whitespace-pre-line">
          {[
            t('application.undone', { decided: { day: decidedOn }, undone: { day: undoneOn } }),
            file && t('application.undoneFile', file),
            comment && t('application.undoneComment', { comment }),
          ]
            .filter(Boolean)
            .join(' ')}
        </p>
      ))}
    </>
  );
}
