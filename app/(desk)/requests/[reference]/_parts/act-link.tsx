import type { ReactNode } from 'react';
import { addressOf } from '@/app/_ui/address';
import { Link } from '@/app/_ui/link';
import type { Words } from '@/lib/i18n/words';
import { describeButton, type AllowedAct } from '@/lib/procedures/request';

interface Props {
  reference: string;
  act: Pick<AllowedAct, 'type' | 'party' | 'mode'>;
  /** The step from which the act is reached, whose assignments the form then starts with. */
  step?: number;
  className?: string;
  words: Words;
}

export function ActLink({ reference, act, step, className, words }: Props): ReactNode {
  const href = addressOf(`/requests/${reference}/act`, { type: act.type, party: act.party, step: step?.toString() });
  return (
    <Link href={href} className={className}>
      {describeButton(words, act)}
    </Link>
  );
}
