import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { addressOf } from '@/app/_ui/address';
import { AttachmentsField } from '@/app/_ui/attachments-field';
import { getWords } from '@/app/_server/words';
import { Facts } from '@/app/_ui/facts';
import { Select, TextArea } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { isOfficer } from '@/lib/server/accounts/roles';
import { getDesk, listOfficers } from '@/lib/server/cases/desk';
import { PassOnNotice } from '../../pass-on/notice';
import { addNoteAction, setResponsibleAction } from '../[reference]/actions';
import { FileLinks } from './file-links';
import { OrdinaryLetters } from './ordinary-letters';

export async function DeskPanel({ reference }: { reference: string }): Promise<ReactNode> {
  const [actor, { responsible, notes }, officers] = await load((actor) =>
    Promise.all([actor, getDesk(actor, reference), listOfficers(actor)]),
  );
  const { t, time } = await getWords();
  const choices = new Map([...(responsible ? [responsible] : []), ...officers].map(({ id, name }) => [id, name]));
  return (
    <>
      <PassOnNotice reference={reference} />
      <OrdinaryLetters reference={reference} />
      <Section
        title={t('desk.title')}
        hint={t('desk.hint')}
        actions={
          <Link className="button button-small" href={addressOf('/chronology', { case: reference })}>
            {t('chronology.title')}
          </Link>
        }
      >
        {isOfficer(actor) ? (
          <Form action={setResponsibleAction.bind(null, reference)} className="flex flex-wrap items-end gap-2">
            <Select
              name="userId"
              className="min-w-0 flex-1"
              label={t('desk.responsible')}
              defaultValue={responsible?.id}
              choices={[
                { value: '', label: t('desk.nobody') },
                ...[...choices].map(([value, label]) => ({ value, label })),
              ]}
            />
            <Submit look="plain">{t('ui.save')}</Submit>
          </Form>
        ) : (
          <Facts facts={[[t('desk.responsible'), responsible?.name ?? t('desk.nobody')]]} />
        )}
        {notes.map(({ id, text, authorName, attachments, createdAt }) => (
          <div key={id} className="bg-paper rounded-md p-3 text-sm">
            <p className="whitespace-pre-line">{text}</p>
            <FileLinks reference={reference} files={attachments} />
            <p className="text-muted mt-1 text-xs">
              {authorName} · {time(createdAt, actor.party)}
            </p>
          </div>
        ))}
        {isOfficer(actor) && (
          <Form action={addNoteAction.bind(null, reference)} resetWhenDone className="space-y-2">
            <TextArea name="text" rows={2} label={t('desk.note')} />
            <AttachmentsField />
            <Submit look="plain">{t('desk.addNote')}</Submit>
          </Form>
        )}
      </Section>
    </>
  );
}
