import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import { EndsInLetter, type Way } from '@/app/_ui/outgoing';
import type { Party } from '@/lib/arrangement/party';
import { administrationOf } from '@/lib/server/installation/contacts';

export async function wayOf(party: Party): Promise<Way> {
  const { requiresApproval, signsOutside } = await administrationOf(party);
  return { requiresApproval, signsOutside };
}

interface Props {
  /** The form ends in a letter in the officer's name. */
  when: boolean;
  /** What happens on confirming, if nothing holds the letter back. */
  children?: ReactNode;
}

/** In a review: says whether the letter will wait, and has the form's buttons say the same. */
export async function Outgoing({ when, children }: Props): Promise<ReactNode> {
  if (!when) return children;
  const { t } = await getWords();
  const way = await wayOf((await requireActor()).party);
  return (
    <>
      <EndsInLetter {...way} />
      {way.requiresApproval || way.signsOutside ? (
        <Callout tone="warn" title={t(`waiting.will.${way.requiresApproval ? 'approval' : 'signature'}`)}>
          {t('waiting.will.hint')}
        </Callout>
      ) : (
        children
      )}
    </>
  );
}
