import type { ReactNode } from 'react';
import { LimitsFields } from '@/app/_stations/limits-fields';
import { Callout } from '@/app/_ui/callout';
import { Checkbox } from '@/app/_ui/fields';
import type { Words } from '@/lib/i18n/words';
import type { AssignmentState } from '@/lib/procedures/request';
import { groupsOf, nameAssignments } from '../../_parts/name-assignments';

interface Props {
  offered: AssignmentState[];
  total: number;
  words: Words;
}

/** A check cannot read a counter-proposal that came as text, so its figures are asked for, once for each text. */
export function OfferedFigures({ offered, total, words }: Props): ReactNode {
  const { t } = words;
  const asText = offered.filter(({ counterProposal }) => counterProposal?.text && !counterProposal.station);
  return groupsOf(asText, ({ counterProposal }) => counterProposal?.text).map((group, index) => {
    const ids = group.map(({ id }) => id);
    const named = { ids: nameAssignments(words, ids, total) };
    return (
      <div key={group[0].id} className="space-y-2">
        <input type="hidden" name="offers" value={JSON.stringify(ids)} />
        <Callout tone="neutral" title={t('offer.title', named)}>
          <p className="whitespace-pre-line">{group[0].counterProposal?.text}</p>
        </Callout>
        <LimitsFields prefix={`offer${index}.`} label={t('offer.figures', named)} />
        <Checkbox name={`offer${index}`} label={t('offer.noFigures')} />
      </div>
    );
  });
}
