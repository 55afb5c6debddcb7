import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { otherParty } from '@/lib/arrangement/party';
import { idOfLetter } from '@/lib/record/letter-book';
import { describeLetter } from '@/lib/record/describe-letter';
import { ordinaryLettersOf } from '@/lib/record/ordinary-letter';
import { pageOfLetter } from '@/lib/record/paths';
import { isOfficer } from '@/lib/server/accounts/roles';
import { getCase } from '@/lib/server/cases/kinds';
import { actsOf } from '@/lib/server/ledger/read';

export async function OrdinaryLetters({ reference }: { reference: string }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const [actor, view] = await load((actor) => Promise.all([actor, getCase(actor, reference)]));
  const letters = ordinaryLettersOf(actsOf(view)).filter(({ voided }) => !voided);
  const mayWrite = isOfficer(actor) && view.chain.length > 0;
  if (!mayWrite && letters.length === 0) return null;
  const mayRecord = view.kind === 'application' || !actor.hostedParties.includes(otherParty(actor.party));
  return (
    <Section title={t('ordinaryLetter.title')} hint={t('ordinaryLetter.hint')}>
      {letters.toReversed().map((act) => (
        <p key={act.number} className="text-sm">
          <Link href={pageOfLetter(idOfLetter(reference, act))}>{describeLetter(words, act)}</Link>
          <span className="hint block">{[words.day(act.on), act.letter].filter(Boolean).join(' · ')}</span>
        </p>
      ))}
      {mayWrite && (
        <p className="flex flex-wrap gap-2 print:hidden">
          <Link className="button" href={`/cases/${reference}/letter`}>
            {t('ordinaryLetter.write')}
          </Link>
          {mayRecord && (
            <Link className="button" href={`/cases/${reference}/letter?direction=in`}>
              {t('ordinaryLetter.record')}
            </Link>
          )}
        </p>
      )}
    </Section>
  );
}
