import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Form, Submit } from '@/app/_ui/form';
import { PageFrame } from '@/app/_ui/page-frame';
import { describeSavedCheck } from '@/lib/server/checks/kept/saved';
import { removeAction, takeUpAction } from './actions';
import { SavedResult } from './saved-result';

export default async function SavedCheckPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { t } = await getWords();
  const { id } = await params;
  const { party, name, fileName, reading, mayRemove } = await load(async (actor) => ({
    party: actor.party,
    ...(await describeSavedCheck(actor, id)),
  }));
  const mended = Object.values(reading?.choices.mends ?? {}).flatMap((cells) => Object.keys(cells)).length;
  return (
    <PageFrame
      title={name}
      lead={t('keptChecks.saved.lead')}
      back={{ href: '/check/saved', label: t('keptChecks.list.title') }}
    >
      <SavedResult key={id} id={id} ownParty={party}>
        {reading && (
          <>
            <p className="text-sm wrap-anywhere">
              <a href={`/check/saved/${id}/file`} download className="mr-3 inline-block py-0.5">
                {t('keptChecks.saved.file', { name: fileName })}
              </a>
              {mended > 0 && t('keptChecks.saved.mends', { count: mended })}
            </p>
            <Form action={takeUpAction.bind(null, id)} className="flex flex-wrap items-center gap-x-3 gap-y-1">
              <Submit look="plain">{t('keptChecks.saved.takeUp')}</Submit>
              <p className="hint">{t('keptChecks.saved.takeUpHint')}</p>
            </Form>
          </>
        )}
        {mayRemove && (
          <details>
            <summary className="text-sm">{t('keptChecks.saved.remove')}</summary>
            <Form action={removeAction.bind(null, id)} className="mt-2 space-y-2">
              <Submit look="danger">{t('keptChecks.saved.removeSure')}</Submit>
            </Form>
          </details>
        )}
      </SavedResult>
    </PageFrame>
  );
}
