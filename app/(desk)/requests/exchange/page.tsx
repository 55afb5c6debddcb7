import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { AttachmentsField } from '@/app/_ui/attachments-field';
import { Field } from '@/app/_ui/fields';
import { PageFrame } from '@/app/_ui/page-frame';
import { ReviewedForm } from '@/app/_ui/reviewed-form';
import { otherParty } from '@/lib/arrangement/party';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { recordExchangeAction, reviewExchangeAction } from './actions';

export default async function ExchangePage(): Promise<ReactNode> {
  const { t } = await getWords();
  const party = await load(async (actor) => {
    requireRole(actor, isOfficer);
    return otherParty(actor.party);
  });
  return (
    <PageFrame
      title={t('exchange.title')}
      lead={t('exchange.lead', { party: { party } })}
      back={{ href: '/requests', label: t('menu.requests') }}
    >
      <ReviewedForm review={reviewExchangeAction} confirm={recordExchangeAction} confirmLabel={t('exchange.record')}>
        <Field
          name="file"
          type="file"
          accept=".json,application/json"
          label={t('exchange.file')}
          hint={t('exchange.fileHint')}
        />
        <AttachmentsField hint={t('exchange.attachmentsHint')} />
        <Field
          name="reference"
          className="max-w-sm"
          label={t('exchange.reference')}
          hint={t('exchange.referenceHint')}
          optional
        />
        <Field
          name="counterpartOperator"
          className="max-w-sm"
          label={t('exchange.operator')}
          hint={t('exchange.operatorHint')}
          optional
        />
      </ReviewedForm>
    </PageFrame>
  );
}
