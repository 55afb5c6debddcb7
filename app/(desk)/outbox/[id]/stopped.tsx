import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import { TextArea } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { LetterPreview } from '@/app/_ui/letter-preview';
import { Link } from '@/app/_ui/link';
import { ConfirmButtons } from '@/app/_ui/outgoing';
import { Section } from '@/app/_ui/section';
import { adviceOn } from '@/emails/notices/stopped';
import { isRefusal } from '@/lib/i18n/problem';
import type { Actor } from '@/lib/server/accounts/actor';
import { isOfficer } from '@/lib/server/accounts/roles';
import type { OutboxMail } from '@/lib/server/mail/outbox';
import { previewAnew } from '@/lib/server/cases/letters/write-anew';
import { Outgoing, wayOf } from '../../approvals/outgoing';
import { markSeenToAction, writeAnewAction } from '../actions';

const MOST_NAMED = 20;

/** What is left to do about a stopped letter, with the letter that would take its place. */
export async function Stopped({ actor, mail }: { actor: Actor; mail: OutboxMail }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const { id, stop, replacedBy, awaitsOfficer } = mail;
  if (!stop || stop.code === 'voided') return null;
  const { owed } = stop;
  const preview =
    isOfficer(actor) &&
    owed.length > 0 &&
    (await previewAnew(actor, id).catch((error: unknown) => (isRefusal(error) ? error : Promise.reject(error))));
  const [letter, problem] = isRefusal(preview) ? [undefined, preview.problems[0]] : [preview];
  const pdf = letter ? letter.files[0] : undefined;
  return (
    <>
      <Callout tone={awaitsOfficer ? 'bad' : 'info'}>
        {(owed.length > 0 || !replacedBy) && <p>{adviceOn(words, stop)}</p>}
        {owed.length > 0 && (
          <p>
            {owed.length > MOST_NAMED
              ? t('outbox.owedMany', { count: owed.length })
              : t('outbox.owed', { ids: words.list(owed) })}
          </p>
        )}
        {problem && <p>{words.problem(problem)}</p>}
        {replacedBy && (
          <p>
            <Link href={`/outbox/${replacedBy}`}>{t('outbox.replaced')}</Link>
          </p>
        )}
      </Callout>
      {letter && (
        <Section title={t('outbox.anew')} hint={t('outbox.anewHint')}>
          <Form action={writeAnewAction.bind(null, id)}>
            <input type="hidden" name="version" value={letter.version} />
            <LetterPreview
              open
              subject={letter.subject}
              text={letter.text}
              pdf={pdf && { name: pdf.name, base64: Buffer.from(pdf.content).toString('base64') }}
            />
            <TextArea optional name="paragraph" label={t('outbox.paragraph')} hint={t('outbox.paragraphHint')} />
            <Outgoing when />
            <div className="flex flex-wrap gap-2">
              <ConfirmButtons
                way={await wayOf(actor.party)}
                label={t(letter.mailed ? 'outbox.sendAnew' : 'outbox.printAnew')}
              />
            </div>
          </Form>
        </Section>
      )}
      {awaitsOfficer && isOfficer(actor) && (
        <Section title={t('outbox.seenTo')} hint={t('outbox.seenToHint')}>
          <Form action={markSeenToAction.bind(null, id)}>
            <Submit look="plain">{t('outbox.seenTo')}</Submit>
          </Form>
        </Section>
      )}
    </>
  );
}
