'use client';

import { createContext, use, useLayoutEffect, type ReactNode } from 'react';
import { Submit } from './form';
import { useWords } from './words';

/** What a Party's letters wait for. */
export interface Way {
  requiresApproval: boolean;
  signsOutside: boolean;
}

export const WayContext = createContext<(way?: Way) => void>(() => undefined);

/** Tells the form around a review that it ends in a letter. */
export function EndsInLetter({ requiresApproval, signsOutside }: Way): ReactNode {
  const tell = use(WayContext);
  useLayoutEffect(() => {
    tell({ requiresApproval, signsOutside });
    return () => tell(undefined);
  }, [tell, requiresApproval, signsOutside]);
  return null;
}

/** The buttons that end a form. `label` names the act, where it is made at once. */
export function ConfirmButtons({ way, label }: { way?: Way; label: string }): ReactNode {
  const { t } = useWords();
  const outside = way && (
    <Submit look={way.signsOutside ? 'primary' : 'plain'} name="signOutside" value="yes">
      {t(way.requiresApproval ? 'waiting.submitOutside' : 'waiting.signOutside')}
    </Submit>
  );
  return (
    <>
      {!way?.signsOutside && <Submit>{way?.requiresApproval ? t('waiting.submit') : label}</Submit>}
      {outside}
    </>
  );
}
