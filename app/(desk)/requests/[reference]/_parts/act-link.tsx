import type { ReactNode } from 'react';
import { addressOf } from '@/app/_ui/address';
import { Link } from '@/app/_ui/link';
import type { Words } from '@/lib/i18n/words';
import { describeButton, type AllowedAct } from '@/lib/procedures/request';

interface Props {
  reference: string;
  act: Pick<AllowedAct, 'type' | 'party' | 'mode'>;
  className?: string;
  words: Words;
}

export function isAnswer({ type }: Pick<AllowedAct, 'type'>): boolean {
  return type === 'agree' || type === 'object';
}

/** Agreement and refusal share one link, to the grid. */
export function withOneAnswer(acts: AllowedAct[]): AllowedAct[] {
  return acts.filter((act) => !isAnswer(act) || act === acts.find(isAnswer));
}

export function ActLink({ reference, act, className, words }: Props): ReactNode {
  const { type, party, mode } = act;
  return isAnswer(act) ? (
    <Link href={addressOf('/letters/answer', { party, request: reference })} className={className}>
      {words.t(`grid.title.${mode}`, { party: { party } })}
    </Link>
  ) : (
    <Link href={addressOf(`/requests/${reference}/act`, { type, party })} className={className}>
      {describeButton(words, act)}
    </Link>
  );
}
