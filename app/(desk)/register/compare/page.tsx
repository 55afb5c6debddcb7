import type { ReactNode } from 'react';
import { StationFile } from '@/app/_import/station-file';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { Select } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { PageFrame } from '@/app/_ui/page-frame';
import { otherParty, PARTIES } from '@/lib/arrangement/party';
import { compareRegister } from '@/lib/server/compare/compare-register';
import { compareAction } from './actions';
import { Lines } from './lines';
import { Summary } from './summary';
import { UnreadRows } from './unread-rows';

export default async function ComparePage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const query = singleValues(await searchParams);
  const { actor, comparison } = await load(async (actor) => ({ actor, comparison: await compareRegister(actor) }));
  return (
    <PageFrame
      title={t('compare.title')}
      lead={t('compare.lead')}
      back={{ href: '/register', label: t('register.title') }}
    >
      {comparison ? (
        <>
          <Summary comparison={comparison} party={actor.party} words={words} />
          <UnreadRows rejected={comparison.theirs.rejected} query={query} words={words} />
          <Lines comparison={comparison} query={query} words={words} />
        </>
      ) : (
        <Form action={compareAction} className="card space-y-4">
          <StationFile
            name="stations"
            partyField="party"
            forRegister
            label={t('compare.file')}
            hint={t('compare.fileHint')}
          />
          <Select
            name="party"
            className="max-w-xl"
            label={t('compare.party')}
            hint={t('compare.partyHint')}
            defaultValue={otherParty(actor.party)}
            choices={PARTIES.map((value) => ({ value, label: t(`party.${value}`) }))}
          />
          <Submit>{t('compare.submit')}</Submit>
        </Form>
      )}
    </PageFrame>
  );
}
