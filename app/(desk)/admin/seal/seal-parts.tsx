import type { ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { Facts } from '@/app/_ui/facts';
import type { Party } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';
import { wordTrouble, type SealTrouble } from '@/lib/server/seal/warn';
import { describeCertificate, type CertificateFacts } from '@/lib/wording/certificate';

export function Certificate({ facts, words }: { facts: CertificateFacts; words: Words }): ReactNode {
  return (
    <div className="wrap-anywhere">
      <Facts facts={describeCertificate(facts, words)} />
    </div>
  );
}

interface WarningProps {
  trouble: SealTrouble;
  party: Party;
  words: Words;
  children?: ReactNode;
}

export function SealWarning({ trouble, party, words, children }: WarningProps): ReactNode {
  const [title, text] = wordTrouble(trouble, party, words);
  return (
    <Callout tone={trouble.state === 'expiring' ? 'warn' : 'bad'} title={title}>
      <p>{text}</p>
      {children}
    </Callout>
  );
}
