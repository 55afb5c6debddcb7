'use client';

import type { ChangeEvent, ReactNode } from 'react';
import { Characteristics } from '@/app/_stations/characteristics';
import { Callout } from '@/app/_ui/callout';
import { Field, TextArea } from '@/app/_ui/fields';
import { useWords } from '@/app/_ui/words';
import { LIMIT_NAMES } from '@/lib/compliance/limits';
import { CounterStation } from './counter-station';
import { OriginalRow } from './original-row';
import type { Answer, Cell, Row } from './sheet';

interface Props {
  row: Row;
  answer: Answer;
  faults: string[];
  onChange: (change: (answer: Answer) => Answer) => void;
}

/** All of one row. A field that does not fit the outcome is shown while it holds anything. */
export function RowDetail({ row, answer, faults, onChange }: Props): ReactNode {
  const { t } = useWords();
  const { cells, original, doubts = [], drafted } = answer;
  const refuses = answer.outcome === 'object';
  const cell = (name: Cell) => ({
    name: `row.${name}`,
    value: cells[name] ?? '',
    onChange: ({ target: { value } }: ChangeEvent<{ value: string }>) =>
      onChange((earlier) => ({ ...earlier, cells: { ...earlier.cells, [name]: value } })),
  });
  const texts = (['conditions', 'calculations', 'counterProposal'] as const).filter(
    (name) => cells[name] || refuses !== (name === 'conditions'),
  );
  return (
    <section aria-label={t('grid.detail')} className="border-line min-w-0 space-y-3 rounded-md border p-3">
      <h3>{[row.id, row.station.name, row.reference].filter(Boolean).join(' · ')}</h3>
      {faults.map((message) => (
        <Callout key={message} tone="bad" title={message} />
      ))}
      {original && (
        <Callout tone="neutral" title={t('grid.originalRow', { row: original.row })}>
          <OriginalRow original={original} />
        </Callout>
      )}
      {doubts.length > 0 && (
        <Callout tone="warn" title={doubts.join(' ')}>
          <button
            type="button"
            className="button button-small mt-1"
            onClick={() => onChange((earlier) => ({ ...earlier, doubts: [] }))}
          >
            {t('grid.checked')}
          </button>
        </Callout>
      )}
      {drafted && (
        <Callout title={drafted.notes[0]}>
          <ul className="list-disc pl-5">
            {drafted.notes.slice(1).map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        </Callout>
      )}
      <details className="text-sm">
        <summary>{t('request.askedCharacteristics')}</summary>
        <Characteristics station={row.station} />
      </details>
      <div className="grid grid-cols-2 items-end gap-3 empty:hidden sm:grid-cols-3 xl:grid-cols-6">
        {LIMIT_NAMES.filter((name) => !refuses || cells[name]).map((name) => (
          <Field key={name} {...cell(name)} inputMode="decimal" label={t(`limitFields.name.${name}`)} />
        ))}
      </div>
      {texts.map((name) => (
        <TextArea key={name} {...cell(name)} rows={name === 'calculations' ? 5 : 2} label={t(`act.${name}`)} />
      ))}
      {(refuses || answer.station) && (
        <CounterStation
          key={JSON.stringify(drafted?.station)}
          row={row}
          changed={answer.station}
          onChange={(station) => onChange((earlier) => ({ ...earlier, station }))}
        />
      )}
    </section>
  );
}
