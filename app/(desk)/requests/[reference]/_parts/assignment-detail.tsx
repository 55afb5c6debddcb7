'use client';

import type { ReactNode } from 'react';
import { Characteristics, Comparison } from '@/app/_stations/characteristics';
import { Findings } from '@/app/_stations/findings';
import { VerdictBadge } from '@/app/_stations/verdict-badge';
import { Callout } from '@/app/_ui/callout';
import { Facts } from '@/app/_ui/facts';
import { useWords } from '@/app/_ui/words';
import { differences } from '@/lib/compliance/differences';
import type { StationResult } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import type { AssignmentState } from '@/lib/procedures/request';
import { describeLimits } from '@/lib/wording/limits';

export interface ShownAssignment extends Omit<AssignmentState, 'round' | 'earlierRounds'> {
  /** As first requested. */
  requested: Station;
  result?: StationResult;
  counterResult?: StationResult;
  /** Where it can be changed, until it is sent. */
  editHref?: string;
}

export function AssignmentDetail({ assignment }: { assignment: ShownAssignment }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { id, station, requested, outcome, counterProposal, result, counterResult } = assignment;
  const label = t(outcome ? 'request.agreedCharacteristics' : 'request.askedCharacteristics');
  return (
    <div className="min-w-0 space-y-3">
      <h3>{t('ui.fault', { label: id, message: label })}</h3>
      <Facts
        facts={[
          [t('grid.answerersId'), assignment.theirId],
          [t('limits.label'), describeLimits(words, outcome?.limits)],
          [t('act.conditions'), outcome?.conditions],
        ]}
      />
      {differences(requested, station).length > 0 ? (
        <Comparison earlier={requested} later={station} laterLabel={label} />
      ) : (
        <Characteristics station={station} />
      )}
      {counterProposal && !outcome && (
        <Callout tone="warn" title={t('request.counterProposalOf', { on: { day: counterProposal.on } })}>
          {counterProposal.text && <p className="whitespace-pre-line">{counterProposal.text}</p>}
          {counterProposal.station && (
            <Comparison
              changesOnly
              earlier={station}
              later={counterProposal.station}
              laterLabel={t('act.counterProposal')}
            />
          )}
          {counterResult && <VerdictBadge verdict={counterResult.verdict} />}
          {counterResult?.findings.some(({ rule }) => rule === 'density') && (
            <p className="hint">{t('request.densityKnown')}</p>
          )}
        </Callout>
      )}
      {result && <Findings result={result} />}
    </div>
  );
}
