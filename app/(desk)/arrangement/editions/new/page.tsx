import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { Field } from '@/app/_ui/fields';
import { PageFrame } from '@/app/_ui/page-frame';
import { ReviewedForm } from '@/app/_ui/reviewed-form';
import { isAdmin, requireRole } from '@/lib/server/accounts/roles';
import { editionInForce } from '@/lib/server/editions/in-force';
import { enterEditionAction, reviewEditionAction } from '../actions';
import { termsOf } from '../figure-words';

export default async function NewEditionPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const inForce = await load(async (actor) => {
    requireRole(actor, isAdmin);
    return editionInForce();
  });
  const { inForceFrom, letter } = singleValues(await searchParams);
  return (
    <PageFrame
      title={t('editions.add')}
      lead={t('editions.addLead')}
      back={{ href: '/arrangement', label: t('arrangement.title') }}
    >
      <ReviewedForm review={reviewEditionAction} confirm={enterEditionAction} confirmLabel={t('editions.confirm')}>
        <div className="grid gap-4 sm:grid-cols-2">
          <Field name="inForceFrom" type="date" label={t('editions.inForceFrom')} defaultValue={inForceFrom} />
          <Field name="letter" label={t('editions.letter')} defaultValue={letter} />
        </div>
        <div>
          <h2>{t('editions.part.terms')}</h2>
          <p className="hint">{t('editions.termsHint')}</p>
        </div>
        <div className="grid gap-4 sm:grid-cols-2">
          {termsOf(inForce, words).map(({ field, label, text }) => (
            <Field
              key={field}
              name={field}
              inputMode="decimal"
              label={label}
              hint={t(field === 'figures.densityLatitude' ? 'editions.todayDegrees' : 'editions.today', { text })}
            />
          ))}
        </div>
      </ReviewedForm>
    </PageFrame>
  );
}
