import { useSearchParams } from 'next/navigation';
import { useCallback, useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { useWords } from '@/app/_ui/words';
import type { Purpose } from '../checked';
import { keeperOf, type Kept } from './keeper';

interface WorkInHand {
  /** The earlier work has been asked for, with or without success. */
  settled: boolean;
  keep: (kept: Kept) => void;
  /** Says so where the server was out of reach. */
  warning: ReactNode;
}

/** Hands a panel its earlier work once. A page opened from a message gets only the work that began with that message. */
export function useWork(
  panel: 'file' | 'station',
  { incomingFrom }: Purpose,
  onRecalled: (kept: Kept) => void,
): WorkInHand {
  const { t } = useWords();
  const query = useSearchParams();
  const origin = query.has('message')
    ? ['message', 'file', 'document'].map((name) => query.get(name)).join(' ')
    : undefined;
  const [settled, setSettled] = useState(false);
  const [failure, setFailure] = useState<'notKept' | 'notRecalled'>();
  const take = useEffectEvent((kept?: Kept) => {
    if (!kept) setFailure('notRecalled');
    else if (!origin || kept.work.origin === origin) onRecalled(kept);
    setSettled(true);
  });
  useEffect(() => {
    let isWanted = true;
    void keeperOf(panel, incomingFrom)
      .recall()
      .catch(() => undefined)
      .then((kept) => isWanted && take(kept));
    return () => void (isWanted = false);
  }, [panel, incomingFrom]);

  const keep = useCallback(
    ({ work, file }: Kept) =>
      void keeperOf(panel, incomingFrom)
        .keep({ work: { ...work, origin }, file })
        .then((isKept) => setFailure(isKept ? undefined : 'notKept')),
    [panel, incomingFrom, origin],
  );
  return { settled, keep, warning: failure && <Callout tone="warn">{t(`keptChecks.${failure}`)}</Callout> };
}
