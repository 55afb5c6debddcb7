import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { addressOf, singleValues, type Query } from '@/app/_ui/address';
import { Choices, Field, TextArea } from '@/app/_ui/fields';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { ReviewedForm } from '@/app/_ui/reviewed-form';
import { PARTIES } from '@/lib/arrangement/party';
import { ENTRY_KINDS, isOneOf, OWN_KINDS, REVISION_ITEMS, REVISION_KINDS } from '@/lib/arrangement/record';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { speaksFor } from '@/lib/server/arrangement/read-entry';
import { recordEntryAction, reviewEntryAction } from '../actions';

const PATH = '/arrangement/record';

export default async function RecordPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const { t } = await getWords();
  const actor = await load(async (actor) => {
    requireRole(actor, isOfficer);
    return actor;
  });
  const query = singleValues(await searchParams);
  const kind = ENTRY_KINDS.find((each) => each === query.kind);
  if (!kind)
    return (
      <PageFrame
        narrow
        title={t('arrangement.add')}
        lead={t('arrangement.addLead')}
        back={{ href: '/arrangement', label: t('arrangement.title') }}
      >
        <ul className="card space-y-4">
          {ENTRY_KINDS.map((each) => (
            <li key={each}>
              <Link className="font-medium" href={addressOf(PATH, { kind: each })}>
                {t(`arrangement.kind.${each}`)}
              </Link>
              <p className="hint">{t(`arrangement.effect.${each}`)}</p>
            </li>
          ))}
        </ul>
      </PageFrame>
    );

  const parties = PARTIES.filter((party) => speaksFor(actor, party));
  return (
    <PageFrame
      narrow
      title={t(`arrangement.kind.${kind}`)}
      lead={t(`arrangement.effect.${kind}`)}
      back={{ href: PATH, label: t('arrangement.add') }}
    >
      <ReviewedForm
        review={reviewEntryAction.bind(null, kind)}
        confirm={recordEntryAction.bind(null, kind)}
        confirmLabel={t('arrangement.confirm')}
      >
        {isOneOf(OWN_KINDS, kind) && (
          <Choices
            name="party"
            label={t('arrangement.field.party')}
            chosen={[actor.party]}
            choices={parties.map((value) => ({ value, label: t(`party.${value}`) }))}
          />
        )}
        {isOneOf(REVISION_KINDS, kind) && (
          <Choices
            name="item"
            label={t('arrangement.field.item')}
            choices={REVISION_ITEMS.map((value) => ({
              value,
              label: t('arrangement.ground', { item: value.slice(2) }),
            }))}
          />
        )}
        <div className="grid gap-4 sm:grid-cols-2">
          <Field name="datedOn" type="date" label={t('arrangement.field.datedOn')} />
          {kind !== 'entry-into-force' && (
            <Field
              optional
              name="effectiveOn"
              type="date"
              label={t('arrangement.field.effectiveOn')}
              hint={t(kind === 'cancellation-notice' ? 'arrangement.yearHint' : 'arrangement.atOnceHint')}
            />
          )}
        </div>
        <Field name="reference" label={t('arrangement.field.reference')} hint={t('arrangement.referenceHint')} />
        {kind === 'eirp-distance' && (
          <Field name="distanceKm" inputMode="decimal" label={t('arrangement.field.distanceKm')} />
        )}
        <TextArea
          name="note"
          optional={kind !== 'revised'}
          label={t('arrangement.field.note')}
          hint={t('arrangement.noteHint')}
        />
      </ReviewedForm>
    </PageFrame>
  );
}
