import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import { Link } from '@/app/_ui/link';
import type { Tone } from '@/app/_ui/tone';
import { otherParty } from '@/lib/arrangement/party';
import type { Actor } from '@/lib/server/accounts/actor';
import { isAdmin } from '@/lib/server/accounts/roles';
import { unsentLetterTasks } from '@/lib/server/cases/letters/tasks';
import { getContacts } from '@/lib/server/installation/contacts';
import { stoppedLetters, unsentLetters, type OutboxItem } from '@/lib/server/mail/outbox';
import { settings } from '@/lib/server/platform/settings';
import { HealthWarnings } from '../admin/status/health-warnings';
import { MailBadge } from '../outbox/mail-badge';

const LETTERS_SHOWN = 5;

/** What keeps letters from going out. A letter that is among the tasks stands there alone. */
export async function Obstacles({ actor }: { actor: Actor }): Promise<ReactNode> {
  const { t } = await getWords();
  const other = otherParty(actor.party);
  const [listed, unsent, allStopped, contacts] = await Promise.all([
    unsentLetterTasks(actor, {}),
    unsentLetters(actor),
    stoppedLetters(actor),
    getContacts(actor),
  ]);
  const isNoTask = ({ id }: OutboxItem): boolean => !listed.items.some(({ subjectId }) => subjectId === id);
  const [letters, stopped] = [unsent.filter(isNoTask), allStopped.filter(isNoTask)];
  const stuck = letters.filter(({ obstacle, unsentSince }) => obstacle ?? unsentSince);
  const tasks = stopped.filter(({ awaitsOfficer }) => awaitsOfficer);
  const lately = stopped.filter(({ awaitsOfficer }) => !awaitsOfficer);
  const lacksServer = !settings().smtpUrl;
  const lacksAddress = !contacts[other].email;
  return (
    <>
      <HealthWarnings actor={actor} />
      <Letters tone="bad" title={t('outbox.stoppedTasks', { count: tasks.length })} letters={tasks} />
      <Letters tone="bad" title={t('home.unsent', { count: stuck.length })} letters={stuck.slice(0, LETTERS_SHOWN)} />
      <Letters tone="info" title={t('outbox.stoppedLately')} letters={lately.slice(0, LETTERS_SHOWN)} />
      {(lacksServer || lacksAddress) && (
        <Callout tone="warn" title={t('home.manualReminders')}>
          {lacksServer && <p>{t('home.noServer')}</p>}
          {lacksAddress && (
            <p>
              {t('home.noAddress', { party: { party: other } })}{' '}
              {isAdmin(actor) && <Link href="/admin/contacts">{t('menu.contacts')}</Link>}
            </p>
          )}
        </Callout>
      )}
    </>
  );
}

function Letters({ tone, title, letters }: { tone: Tone; title: string; letters: OutboxItem[] }): ReactNode {
  if (letters.length === 0) return null;
  return (
    <Callout tone={tone} title={title}>
      {letters.map((letter) => (
        <p key={letter.id}>
          <Link href={`/outbox/${letter.id}`} className="mr-2">
            {letter.subject}
          </Link>
          <MailBadge mail={letter} />
        </p>
      ))}
    </Callout>
  );
}
