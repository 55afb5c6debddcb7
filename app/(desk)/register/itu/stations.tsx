'use client';

import { useState, type ReactNode } from 'react';
import { addressOf } from '@/app/_ui/address';
import { Empty } from '@/app/_ui/empty';
import { Field } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { Table } from '@/app/_ui/table';
import { useWords } from '@/app/_ui/words';
import type { Day } from '@/lib/arrangement/day';
import type { ItuItem } from '@/lib/server/register/itu/list';
import { notifyAction } from './actions';
import { StationRow } from './station-row';

const COLUMNS = ['station', 'consent', 'notice', 'notification'] as const;

interface Props {
  items: ItuItem[];
  total: number;
  filter: { q?: string; show: 'due' | 'notified' };
  today: Day;
  mayRecord: boolean;
}

/** The same ticks choose what is downloaded and what is recorded. */
export function Stations({ items, total, filter, today, mayRecord }: Props): ReactNode {
  const { t } = useWords();
  const [ticks, setTicks] = useState<string[]>([]);
  const ids = items.map(({ entry }) => entry.id);
  const ticked = ids.filter((id) => ticks.includes(id));
  const isDue = filter.show === 'due';
  return (
    <Form action={notifyAction} resetWhenDone onDone={() => setTicks([])}>
      {items.length === 0 ? (
        <Empty title={t(filter.q ? 'register.noMatch' : `itu.none.${filter.show}`)} />
      ) : (
        <>
          <p className="flex flex-wrap gap-2">
            <button type="button" className="button button-small" onClick={() => setTicks(ids)}>
              {t(total > ids.length ? 'itu.tickPage' : 'ticks.all')}
            </button>
            <button type="button" className="button button-small" onClick={() => setTicks([])}>
              {t('ticks.none')}
            </button>
          </p>
          <Table label={t(`itu.show.${filter.show}`)} columns={COLUMNS.map((name) => t(`itu.column.${name}`))}>
            <tbody>
              {items.map((item) => (
                <StationRow
                  key={item.entry.id}
                  item={item}
                  isTicked={ticked.includes(item.entry.id)}
                  onTick={(id, on) => setTicks(on ? [...ticked, id] : ticked.filter((other) => other !== id))}
                />
              ))}
            </tbody>
          </Table>
          <a
            href={addressOf('/register/itu/notices', { ...filter, entries: ticked.join(',') })}
            download
            className="button"
          >
            {t(ticked.length > 0 ? 'itu.downloadTicked' : 'itu.downloadAll', { count: ticked.length || total })}
          </a>
          {mayRecord && (
            <div className="border-line space-y-3 border-t pt-4">
              <p className="hint">{t(isDue ? 'itu.recordHint' : 'itu.correctHint')}</p>
              <div className="grid gap-3 md:grid-cols-3">
                <Field name="on" type="date" label={t('itu.day')} {...(isDue ? { max: today } : { optional: true })} />
                <Field name="ituReference" optional maxLength={200} label={t('itu.reference')} />
                <Field name="note" optional maxLength={2000} label={t('register.note')} />
              </div>
              <div className="flex flex-wrap gap-2">
                <Submit name="action" value={isDue ? 'record' : 'correct'}>
                  {t(isDue ? 'itu.record' : 'itu.correct')}
                </Submit>
                {!isDue && (
                  <Submit name="action" value="void" look="danger">
                    {t('itu.void')}
                  </Submit>
                )}
              </div>
            </div>
          )}
        </>
      )}
    </Form>
  );
}
