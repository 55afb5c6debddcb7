import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Facts } from '@/app/_ui/facts';
import { Checkbox, Field, Select, TextArea } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Section } from '@/app/_ui/section';
import { otherParty } from '@/lib/arrangement/party';
import { LANGUAGE_NAMES, LOCALES } from '@/lib/i18n/locales';
import { isAdmin, requireRole } from '@/lib/server/accounts/roles';
import { ADDRESS_LISTS, getContacts } from '@/lib/server/installation/contacts';
import { setContactAction, testMailAction } from './actions';

export default async function ContactsPage(): Promise<ReactNode> {
  const { t } = await getWords();
  const { actor, contacts } = await load(async (actor) => {
    requireRole(actor, isAdmin);
    return { actor, contacts: await getContacts(actor) };
  });
  return (
    <PageFrame
      title={t('menu.contacts')}
      lead={t('contacts.lead')}
      actions={
        <>
          <Link href="/admin/letterhead" className="button">
            {t('letterhead.title')}
          </Link>
          <Link href="/admin/seal" className="button">
            {t('seal.title')}
          </Link>
        </>
      }
    >
      <div className="grid items-start gap-5 xl:grid-cols-2">
        {[contacts[actor.party], contacts[otherParty(actor.party)]].map((contact) => (
          <Section key={contact.party} title={t(`party.${contact.party}`)} hint={t(`administration.${contact.party}`)}>
            {contact.party !== actor.party && actor.hostedParties.includes(contact.party) ? (
              <>
                <Facts
                  facts={[
                    [t('contacts.email'), contact.email ?? t('ui.notSet')],
                    [t('addresses.alsoTo'), contact.alsoTo.join(', ')],
                    [t('addresses.cc'), contact.cc.join(', ')],
                    [t('contacts.fax'), contact.fax ?? t('ui.notSet')],
                    [t('contacts.postalAddress'), contact.postalAddress ?? t('ui.notSet')],
                  ]}
                />
                <p className="hint">{t('problems.contact-of-hosted-party', { party: { party: contact.party } })}</p>
              </>
            ) : (
              <Form action={setContactAction.bind(null, contact.party)}>
                <Field name="email" type="email" label={t('contacts.email')} defaultValue={contact.email ?? ''} />
                {ADDRESS_LISTS.filter((name) => name !== 'ownCopies' || contact.party === actor.party).map((name) => (
                  <Field
                    key={name}
                    name={name}
                    optional
                    label={t(`addresses.${name}`)}
                    hint={t(`addresses.hint.${name}`)}
                    defaultValue={contact[name].join(', ')}
                  />
                ))}
                <Field name="fax" type="tel" label={t('contacts.fax')} defaultValue={contact.fax ?? ''} />
                <TextArea
                  name="postalAddress"
                  rows={3}
                  label={t('contacts.postalAddress')}
                  defaultValue={contact.postalAddress ?? ''}
                />
                <Select
                  name="letterLocale"
                  label={t('contacts.letterLocale')}
                  defaultValue={contact.letterLocale}
                  choices={LOCALES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }))}
                />
                {contact.party === actor.party && (
                  <>
                    <Checkbox
                      name="requiresApproval"
                      label={t('approval.setting.required')}
                      hint={t('approval.setting.requiredHint')}
                      defaultChecked={contact.requiresApproval}
                    />
                    <Checkbox
                      name="signsOutside"
                      label={t('approval.setting.outside')}
                      hint={t('approval.setting.outsideHint')}
                      defaultChecked={contact.signsOutside}
                    />
                    <Checkbox
                      name="approveReminders"
                      label={t('contacts.approveReminders')}
                      hint={t('contacts.approveRemindersHint')}
                      defaultChecked={contact.approveReminders}
                    />
                  </>
                )}
                <Submit>{t('ui.save')}</Submit>
              </Form>
            )}
          </Section>
        ))}
      </div>
      <Section title={t('testMail.title')} hint={t('testMail.hint', { email: actor.email })}>
        <Form action={testMailAction}>
          <Submit look="plain">{t('testMail.submit')}</Submit>
        </Form>
      </Section>
    </PageFrame>
  );
}
