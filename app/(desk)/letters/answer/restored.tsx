'use client';

import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { useSentForm } from '@/app/_ui/sent-form';
import { useWords } from '@/app/_ui/words';
import { AnswerForm } from './answer-form';
import { forget, recall, type Kept } from './keep';
import { listRequestsAction } from './row-actions';
import { orUnreachable, type LetterActions, type Setting } from './setting';
import { sheetSchema, type ListedRequest, type Sheet } from './sheet';

interface Props {
  sheet: Sheet;
  listed: ListedRequest[];
  setting: Setting;
  actions: LetterActions;
}

interface Start {
  first: Kept;
  listed: ListedRequest[];
  isRestored: boolean;
}

/** A letter that came back from approval, dated today. */
function asSent(sent: FormData, { today }: Setting): Kept | undefined {
  const grid = sent.get('grid');
  if (typeof grid !== 'string') return undefined;
  const sheet = sheetSchema.parse(JSON.parse(grid));
  const files = sent.getAll('attachments').filter((file) => file instanceof File);
  return { sheet: { ...sheet, head: { ...sheet.head, on: today } }, files };
}

/** Opens the form with what this user left in this browser, if anything. */
export function Restored({ sheet, listed, setting, actions }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const [start, setStart] = useState<Start | { fault?: string }>({});
  const sent = useSentForm();
  const afresh: Start = { first: { sheet, files: [] }, listed, isRestored: false };

  const restore = useEffectEvent(async (): Promise<typeof start> => {
    const kept = await recall(setting.keptAs).catch(() => undefined);
    const first = kept ?? (sent && asSent(sent, setting));
    const isRestored = Boolean(kept);
    if (!first) return afresh;
    const { references } = first.sheet;
    if (references.join() === sheet.references.join()) return { first, listed, isRestored };
    const { data, faults } = await orUnreachable(listRequestsAction(setting.party, references), words);
    return data ? { first, listed: data, isRestored } : { fault: faults?.[0]?.message };
  });
  useEffect(() => {
    void restore().then(setStart);
  }, []);

  const discard = (
    <button
      type="button"
      className="button button-small"
      onClick={() => forget(setting.keptAs).then(() => setStart(afresh))}
    >
      {t('grid.afresh')}
    </button>
  );
  if (!('first' in start))
    return start.fault ? (
      <Callout tone="bad" title={start.fault}>
        {discard}
      </Callout>
    ) : (
      <p role="status">{t('grid.working')}</p>
    );
  return (
    <AnswerForm key={String(start.isRestored)} {...{ setting, actions }} first={start.first} listed={start.listed}>
      {start.isRestored && <Callout title={t('grid.restored')}>{discard}</Callout>}
    </AnswerForm>
  );
}
