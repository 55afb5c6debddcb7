import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Field, Select } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { Section } from '@/app/_ui/section';
import type { Actor } from '@/lib/server/accounts/actor';
import { isAdmin } from '@/lib/server/accounts/roles';
import type { Officer } from '@/lib/server/cases/desk';
import { listAbsences } from '@/lib/server/cases/people/absences';
import { todayIn } from '@/lib/server/platform/clock';
import { endAbsenceAction, nameDeputyAction } from './actions';

export async function Deputies({ actor, officers }: { actor: Actor; officers: Officer[] }): Promise<ReactNode> {
  const { t } = await getWords();
  const absences = await listAbsences(actor);
  const choices = officers.map(({ id, name }) => ({ value: id, label: name }));
  const deputies = choices.filter(({ value }) => isAdmin(actor) || value !== actor.id);
  return (
    <Section id="deputies" title={t('deputy.title')} hint={t('deputy.hint')}>
      {absences.map(({ id, user, deputy, from, to }) => (
        <div key={id} className="bg-paper flex flex-wrap items-center justify-between gap-2 rounded-md p-3 text-sm">
          <p className="min-w-0 flex-1 basis-60">
            {t('deputy.line', { name: user.name, deputy: deputy.name, first: { day: from }, last: { day: to } })}
            {!officers.some((each) => each.id === deputy.id) && <strong className="block">{t('deputy.gone')}</strong>}
          </p>
          {(isAdmin(actor) || user.id === actor.id) && (
            <Form action={endAbsenceAction.bind(null, id)}>
              <Submit look="plain" small>
                {t('deputy.end')}
              </Submit>
            </Form>
          )}
        </div>
      ))}
      <Form action={nameDeputyAction}>
        <div className="grid gap-4 sm:grid-cols-2">
          {isAdmin(actor) && (
            <Select name="userId" label={t('deputy.absent')} defaultValue={actor.id} choices={choices} />
          )}
          <Select
            name="deputyId"
            label={t('deputy.deputy')}
            choices={[{ value: '', label: t('handover.choose') }, ...deputies]}
          />
          <Field
            name="from"
            type="date"
            className="sm:col-start-1"
            label={t('deputy.first')}
            defaultValue={todayIn(actor.party)}
          />
          <Field name="to" type="date" label={t('deputy.last')} />
        </div>
        <Submit>{t('deputy.submit')}</Submit>
      </Form>
    </Section>
  );
}
