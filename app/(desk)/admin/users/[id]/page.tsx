import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { addressOf } from '@/app/_ui/address';
import { Form, Submit } from '@/app/_ui/form';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Section } from '@/app/_ui/section';
import { mailsAreSent } from '@/lib/server/accounts/account-mail';
import { listOperators } from '@/lib/server/accounts/operators';
import { getUser } from '@/lib/server/accounts/users';
import { renewLinkAction, setActiveAction, updateUserAction } from '../actions';
import { LinkForm } from '../link-form';
import { SecondFactorReset } from '../second-factor/sections';
import { Successor } from '../successor';
import { UserBadge, UserFields } from '../user-parts';

export default async function UserPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { t } = await getWords();
  const { id } = await params;
  const [user, operators] = await load((actor) => Promise.all([getUser(actor, id), listOperators(actor)]));
  return (
    <PageFrame
      narrow
      title={user.name}
      mark={<UserBadge user={user} />}
      back={{ href: '/admin/users', label: t('menu.users') }}
      actions={
        <Link className="button" href={addressOf('/admin/audit', { search: user.email })}>
          {t('users.inLog')}
        </Link>
      }
    >
      <Section title={t('users.details')}>
        <Form action={updateUserAction.bind(null, id)}>
          <UserFields user={user} operators={operators} />
          <Successor userId={id} label={t('handover.successorOfRole')} />
          <Submit>{t('ui.save')}</Submit>
        </Form>
      </Section>
      {user.active && (
        <Section title={t('user.password')} hint={t('users.newLinkHint')}>
          <LinkForm action={renewLinkAction.bind(null, id)} mailed={mailsAreSent()}>
            <Submit look="plain">{t('users.newLink')}</Submit>
          </LinkForm>
        </Section>
      )}
      {user.hasSecondFactor && <SecondFactorReset userId={id} />}
      <Section title={t('users.access')} hint={t(user.active ? 'users.deactivateHint' : 'users.reactivateHint')}>
        <Form action={setActiveAction.bind(null, id, !user.active)}>
          <Successor userId={id} label={t('handover.successor')} />
          <Submit look={user.active ? 'danger' : 'primary'}>
            {t(user.active ? 'users.deactivate' : 'users.reactivate')}
          </Submit>
        </Form>
      </Section>
    </PageFrame>
  );
}
