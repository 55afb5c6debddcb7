import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { Callout } from '@/app/_ui/callout';
import { Facts } from '@/app/_ui/facts';
import { Form, Submit } from '@/app/_ui/form';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Section } from '@/app/_ui/section';
import { importToUndo } from '@/lib/server/register/list-imports';
import { previewUndo } from '@/lib/server/register/undo-import';
import { undoImportAction } from '../actions';

const COUNTS = ['removed', 'restored', 'kept'] as const;

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<Query>;
}

export default async function UndoPage({ params, searchParams }: Props): Promise<ReactNode> {
  const { t, time, number } = await getWords();
  const [{ id }, query] = [await params, singleValues(await searchParams)];
  const { party, past, plan } = await load(async (actor) => {
    const past = await importToUndo(actor, id);
    return { party: actor.party, past, plan: past.undoneAt ? undefined : await previewUndo(actor, id) };
  });
  const signed = (at: Date, name: string | null): string => [time(at, party), name].filter(Boolean).join(' · ');
  const [removed = NaN, restored = NaN, kept = NaN] = COUNTS.map((name) => Number(query[name]));
  return (
    <PageFrame
      narrow
      title={t('register.undo.title')}
      lead={`${past.name} · ${signed(past.at, past.authorName)}`}
      back={{ href: '/register/import', label: t('register.import.title') }}
    >
      {past.undoneAt && (
        <div role="status">
          <Callout tone="good" title={t('register.undo.undone', { when: signed(past.undoneAt, past.undoneBy) })}>
            {removed + restored + kept >= 0 && t('register.undo.done', { removed, restored, kept })}
          </Callout>
        </div>
      )}
      {plan && (
        <Section title={t('register.undo.effect')} hint={t('register.undo.hint')}>
          <Facts facts={COUNTS.map((name) => [t(`register.undo.${name}`), number(plan[name])])} />
          {plan.kept > 0 && (
            <Callout title={t('register.undo.keptHint')}>
              <p className="flex flex-wrap gap-x-3">
                {plan.keptEntries.map((entry) => (
                  <Link key={entry.id} href={`/register/${entry.id}`}>
                    {entry.stationId}
                  </Link>
                ))}
              </p>
            </Callout>
          )}
          <Form action={undoImportAction.bind(null, id)}>
            <Submit look="danger">{t('register.undo.confirm')}</Submit>
          </Form>
        </Section>
      )}
    </PageFrame>
  );
}
