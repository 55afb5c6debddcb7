import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Badge } from '@/app/_ui/badge';
import { Empty } from '@/app/_ui/empty';
import { TextArea } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { Section } from '@/app/_ui/section';
import type { EntryRow } from '@/lib/server/arrangement/entries';
import { voidEntryAction } from './actions';
import { EntryFacts } from './entry-facts';

export async function RecordSection({ entries }: { entries: EntryRow[] }): Promise<ReactNode> {
  const { t } = await getWords();
  return (
    <Section title={t('arrangement.record')}>
      {entries.length === 0 && <Empty title={t('arrangement.noEntries')} hint={t('arrangement.noEntriesHint')} />}
      {entries.map(({ file, ...entry }) => (
        <article key={entry.id} className="border-line space-y-2 border-t pt-3">
          <h3 className="font-semibold">
            {t(`arrangement.kind.${entry.kind}`)} {entry.voided && <Badge tone="bad">{t('arrangement.void')}</Badge>}
          </h3>
          <EntryFacts entry={entry} note={file?.note} />
          {file && (
            <p className="hint">
              {t('arrangement.enteredBy', { name: file.authorName, party: { party: file.enteredBy } })}
            </p>
          )}
          {file?.voidReason && (
            <p className="text-sm">
              {t('arrangement.voidedBy', { name: file.voidedBy ?? '', reason: file.voidReason })}
            </p>
          )}
          {entry.mayVoid && (
            <details className="print:hidden">
              <summary className="cursor-pointer py-1 text-sm">{t('arrangement.mistaken')}</summary>
              <Form action={voidEntryAction.bind(null, entry.id)}>
                <TextArea name="reason" rows={2} label={t('arrangement.reason')} hint={t('arrangement.voidHint')} />
                <Submit look="danger">{t('arrangement.voidIt')}</Submit>
              </Form>
            </details>
          )}
        </article>
      ))}
    </Section>
  );
}
