import type { ReactNode } from 'react';
import { Link } from '@/app/_ui/link';
import type { MessageKey, Words } from '@/lib/i18n/words';
import { pageOfCase } from '@/lib/record/paths';
import type { Effect } from '@/lib/server/cases/approvals';
import { nameAssignments } from '../../requests/_parts/name-assignments';

const STATUS_WORDS = {
  request: 'procedure.status',
  preliminary: 'preliminary.statuses',
  interference: 'interference.status',
} as const;

/** What the letter does to each of its cases. Every assignment can be seen, however many they are. */
export function Effects({ effects, words }: { effects: Effect[]; words: Words }): ReactNode {
  const { t } = words;
  return effects.map(({ kind, reference, changes }, index) => {
    const status = (name: string): string =>
      kind === 'application' ? name : t(`${STATUS_WORDS[kind]}.${name}` as MessageKey);
    return (
      <div key={index} className="space-y-1.5 text-sm">
        <h3 className="font-semibold">
          {reference ? <Link href={pageOfCase({ kind, reference })}>{reference}</Link> : t('waiting.effect.newCase')}
        </h3>
        {changes.length === 0 && <p>{t('waiting.effect.none')}</p>}
        {changes.map(({ from, to, assignments }) => {
          const change = (
            <>
              {from && `${status(from)} → `}
              <strong>{status(to)}</strong>
            </>
          );
          if (assignments.length === 0) return <p key={to}>{change}</p>;
          return (
            <details key={`${from} ${to}`}>
              <summary className="py-0.5">
                {change} ({assignments.length}): {nameAssignments(words, assignments, Infinity)}
              </summary>
              <p className="text-muted">{assignments.join(', ')}</p>
            </details>
          );
        })}
      </div>
    );
  });
}
