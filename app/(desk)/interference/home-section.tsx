import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import type { Actor } from '@/lib/server/accounts/actor';
import { reportsAwaiting } from '@/lib/server/cases/interference/list-reports';
import { STATUS_TONES } from './_parts/status-badge';

/** Item 3.4 asks for immediate action, so this stands above everything that has a date. */
export async function InterferenceHome({ actor }: { actor: Actor }): Promise<ReactNode> {
  const { t } = await getWords();
  const reports = await reportsAwaiting(actor);
  if (reports.length === 0) return null;
  return (
    <Section title={t('interference.home.title')}>
      {reports.map(({ reference, reportingParty: party, status, since, title }) => (
        <Callout
          key={reference}
          tone={STATUS_TONES[status]}
          title={t(status === 'open' ? 'interference.home.open' : 'interference.home.answered', { party: { party } })}
        >
          <p>
            <Link href={`/interference/${reference}`} className="font-medium underline">
              {t('interference.letter.subject', { reference, subject: title })}
            </Link>{' '}
            <span className="inline-block">{t('interference.home.since', { since: { day: since } })}</span>
          </p>
        </Callout>
      ))}
    </Section>
  );
}
