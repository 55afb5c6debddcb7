'use client';

import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { Callout } from '@/app/_ui/callout';
import { useWords } from '@/app/_ui/words';
import { AnswerForm } from './answer-form';
import { forget, recall, type Kept } from './keep';
import { listRequestsAction } from './row-actions';
import { orUnreachable, type LetterActions, type Setting } from './setting';
import type { ListedRequest, Sheet } from './sheet';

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

/** Opens the form with what this user left in this browser, if anything. */
export function Restored({ sheet, listed, setting, actions }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const [start, setStart] = useState<Start | { fault?: string }>({});
  const afresh: Start = { first: { sheet, files: [] }, listed, isRestored: false };

  const restore = useEffectEvent(async (): Promise<typeof start> => {
    const first = await recall(setting.keptAs).catch(() => undefined);
    if (!first) return afresh;
    const { references } = first.sheet;
    if (references.join() === sheet.references.join()) return { first, listed, isRestored: true };
    const { data, faults } = await orUnreachable(listRequestsAction(setting.party, references), words);
    return data ? { first, listed: data, isRestored: true } : { fault: faults?.[0]?.message };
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
