import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { Callout } from '@/app/_ui/callout';
import { Checkbox, Field, Select } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { PageFrame } from '@/app/_ui/page-frame';
import { ReviewedForm } from '@/app/_ui/reviewed-form';
import { Section } from '@/app/_ui/section';
import { DATE_ORDERS } from '@/lib/formats/table';
import { hostsBoth } from '@/lib/record/decide-correction';
import { listPastImports } from '@/lib/server/cases/past/undo';
import { importPastAction, reviewPastAction, undoPastAction } from './actions';

export default async function PastPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const query = singleValues(await searchParams);
  const [added, left, undone] = [query.added, query.left, query.undone].map((text) =>
    /^\d+$/.test(text ?? '') ? Number(text) : undefined,
  );
  const [actor, imports] = await load((actor) => Promise.all([actor, listPastImports(actor)]));
  return (
    <PageFrame
      title={t('past.title')}
      lead={t('past.lead')}
      back={{ href: '/requests', label: t('menu.requests') }}
      actions={
        <a className="button" href="/requests/past/template" download>
          {t('past.template')}
        </a>
      }
    >
      <div role="status" className="empty:hidden">
        {added !== undefined && (
          <Callout tone={left ? 'warn' : 'good'} title={t('past.added', { count: added, left: left ?? 0 })} />
        )}
        {undone !== undefined && <Callout tone="good" title={t('past.undone', { count: undone })} />}
      </div>
      {hostsBoth(actor.hostedParties) ? (
        <Callout title={words.problem({ code: 'past-both-hosted' })} />
      ) : (
        <ReviewedForm
          key={JSON.stringify([query, imports[0]?.id])}
          review={reviewPastAction}
          confirm={importPastAction}
          confirmLabel={t('past.confirm')}
        >
          <Field name="file" type="file" label={t('past.file')} hint={t('past.fileHint')} />
          <Select
            name="dateOrder"
            label={t('past.dateOrder')}
            choices={(['unstated', ...DATE_ORDERS] as const).map((order) => ({
              value: order === 'unstated' ? '' : order,
              label: t(`past.order.${order}`),
            }))}
          />
          <Checkbox name="kind" value="base" label={t('past.allBase')} />
        </ReviewedForm>
      )}
      {imports.length > 0 && (
        <Section title={t('past.imports')} hint={t('past.undoHint')}>
          {imports.map(({ id, fileName, authorName, at, cases }) => (
            <details key={id} className="border-line border-t pt-3">
              <summary className="min-h-6 cursor-pointer wrap-anywhere">
                {[fileName, t('past.count', { count: cases }), authorName, words.time(at, actor.party)].join(' · ')}
              </summary>
              <Form action={undoPastAction.bind(null, id)} className="space-y-3 pt-3">
                <Field name="reason" label={t('past.reason')} />
                <Submit look="danger">{t('past.undo')}</Submit>
              </Form>
            </details>
          ))}
        </Section>
      )}
    </PageFrame>
  );
}
