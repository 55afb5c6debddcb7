'use client';

import type { ChangeEvent, ReactNode } from 'react';
import { Checkbox, Field, Select, TextArea } from '@/app/_ui/fields';
import { useWords } from '@/app/_ui/words';
import { CHANNELS } from '@/lib/procedures/request';
import type { Setting } from './setting';
import type { ChangeSheet, Sheet } from './sheet';

interface Props {
  setting: Setting;
  head: Sheet['head'];
  changeSheet: ChangeSheet;
}

/** What a letter has once. */
export function HeadFields({ setting: { own, corrects, today }, head, changeSheet }: Props): ReactNode {
  const { t } = useWords();
  const writes = own && !corrects;
  const put = (name: string, value: string): void =>
    changeSheet((sheet) => ({ ...sheet, head: { ...sheet.head, [name]: value } }));
  const text = (name: string, fallback?: string) => ({
    name,
    defaultValue: head[name] ?? fallback,
    onChange: ({ target }: ChangeEvent<{ value: string }>) => put(name, target.value),
  });
  const tick = (name: string) => ({
    name,
    defaultChecked: Boolean(head[name]),
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) => put(name, target.checked ? 'on' : ''),
  });
  return (
    <div className="grid items-start gap-4 sm:grid-cols-2 xl:grid-cols-4">
      <Field
        {...text('letter')}
        autoComplete="off"
        label={t('act.letter')}
        hint={t(own ? 'act.letterHint' : 'act.theirLetterHint')}
        optional={own}
      />
      <Field
        {...text('on', writes ? today : undefined)}
        type="date"
        max={today}
        label={t('grid.on')}
        hint={writes ? t('act.backDatedHint') : undefined}
      />
      {!own && <Field {...text('arrivedOn')} type="date" optional label={t('grid.arrivedOn')} />}
      {!corrects && (
        <Select
          {...text('channel')}
          label={t('act.channel')}
          optional={!own}
          choices={[
            ...(own ? [] : [{ value: '', label: t('paper.chooseChannel') }]),
            ...CHANNELS.toReversed().map((value) => ({ value, label: t(`procedure.channel.${value}`) })),
          ]}
        />
      )}
      {writes && (
        <>
          <Checkbox {...tick('withoutCalculations')} label={t('grid.without')} hint={t('grid.withoutHint')} />
          <TextArea {...text('paragraph')} rows={2} className="col-span-full" label={t('act.paragraph')} optional />
        </>
      )}
      {corrects && (
        <>
          <TextArea
            {...text('reason')}
            rows={2}
            className="col-span-full"
            label={t('act.reason')}
            hint={t('correction.reasonHint')}
          />
          <Checkbox {...tick('voids')} className="col-span-full" label={t('correction.void')} />
        </>
      )}
    </div>
  );
}
