import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { Callout } from '@/app/_ui/callout';
import { Field, Select } from '@/app/_ui/fields';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { ReviewedForm } from '@/app/_ui/reviewed-form';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { partiesKeptBy } from '@/lib/server/register/access';
import { listImports } from '@/lib/server/register/list-imports';
import { IMPORTED_BASES } from '@/lib/server/register/plan-import';
import { importAction, previewImportAction } from './actions';
import { MendedFile, Mending } from './mending';
import { PastImports } from './past-imports';

export default async function ImportPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const { t } = await getWords();
  const query = singleValues(await searchParams);
  const { actor, imports } = await load(async (actor) => {
    requireRole(actor, isOfficer);
    return { actor, imports: await listImports(actor, { page: query.page }) };
  });
  const [added, changed, leftOut] = [Number(query.added), Number(query.changed), Number(query.leftOut)];
  return (
    <PageFrame
      narrow
      title={t('register.import.title')}
      lead={t('register.import.lead')}
      back={{ href: '/register', label: t('register.title') }}
    >
      {added >= 0 && changed >= 0 ? (
        <div role="status">
          <Callout tone="good" title={t('register.import.done', { added, changed })}>
            {leftOut > 0 && <p>{t('register.import.leftOut', { count: leftOut })}</p>}
            <div className="flex flex-wrap gap-2 pt-2">
              <Link href="/register" className="button button-primary">
                {t('register.import.see')}
              </Link>
              <Link href="/register/import" className="button">
                {t('register.import.another')}
              </Link>
            </div>
          </Callout>
        </div>
      ) : (
        <Mending>
          <ReviewedForm review={previewImportAction} confirm={importAction} confirmLabel={t('register.import.confirm')}>
            <MendedFile
              name="stations"
              partyField="party"
              forRegister
              label={t('register.import.file')}
              hint={t('register.import.fileHint')}
            />
            <Select
              name="party"
              label={t('register.column.party')}
              hint={t('register.import.defaultHint')}
              defaultValue={actor.party}
              choices={partiesKeptBy(actor).map((value) => ({ value, label: t(`party.${value}`) }))}
            />
            <Select
              name="basis"
              label={t('register.column.basis')}
              hint={t('register.import.defaultHint')}
              choices={[
                { value: '', label: t('register.import.asInFile') },
                ...IMPORTED_BASES.map((value) => ({ value, label: t(`register.basis.${value}`) })),
              ]}
            />
            <Field
              name="reference"
              optional
              label={t('register.source.import')}
              hint={t('register.import.defaultHint')}
            />
          </ReviewedForm>
        </Mending>
      )}
      <PastImports imports={imports} party={actor.party} />
    </PageFrame>
  );
}
