'use client';

import type { ChangeEvent, KeyboardEvent, ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';
import { LIMIT_NAMES } from '@/lib/compliance/limits';
import { OUTCOMES, type Answer, type Cell, type Row } from './sheet';

export const ROW_PX = 56;
const [IN_GRID, IN_DETAIL] = [['eirp_dbm', 'antenna_height_m'] as const, LIMIT_NAMES.slice(2)];
const LOOKS = { agree: 'bg-good-soft', object: 'bg-bad-soft', none: '' };

interface Props {
  row: Row;
  index: number;
  answer: Answer;
  faults: string[];
  own: boolean;
  isSelected: boolean;
  isCurrent: boolean;
  onSelect: (isOn: boolean, isRange: boolean) => void;
  onCurrent: () => void;
  onChange: (change: (answer: Answer) => Answer) => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

export function GridRow(props: Props): ReactNode {
  const { row, index, answer, faults, own, isSelected, isCurrent, onSelect, onCurrent, onChange, onKeyDown } = props;
  const { t } = useWords();
  const { id, reference, station, status } = row;
  const { outcome, cells, original, doubts = [] } = answer;
  const named = (label: string): string => t('ui.fault', { label: id, message: label });
  const cell = (name: Cell, label: string) => ({
    'aria-label': named(label),
    'data-cell': name,
    className: 'input px-1.5 text-sm',
    value: cells[name] ?? '',
    onChange: ({ target: { value } }: ChangeEvent<{ value: string }>) =>
      onChange((earlier) => ({ ...earlier, cells: { ...earlier.cells, [name]: value } })),
  });
  const text = (name: 'conditions' | 'calculations' | 'counterProposal'): ReactNode => (
    <textarea
      rows={2}
      placeholder={outcome && t(`act.${name}`)}
      {...cell(name, t(`act.${name}`))}
      className="input resize-none px-1.5 py-0.5 text-xs"
    />
  );
  function choose(value: string): void {
    // Where the one doubt kept the outcome empty, choosing it settles that doubt.
    const settled = !outcome && doubts.length === 1 && { doubts: [] };
    onChange((earlier) => ({ ...earlier, ...settled, outcome: OUTCOMES.find((each) => each === value) }));
  }
  const marks = [...faults, ...doubts];
  const further = [
    ...IN_DETAIL.flatMap((name) => (cells[name] ? `${t(`limitFields.name.${name}`)}: ${cells[name]}` : [])),
    ...(answer.station ? [t('act.changedFor')] : []),
  ];
  const remark = marks.length > 0 ? marks.join(' ') : further.join('; ');
  const source = original?.cells.filter(Boolean).join(' | ') ?? answer.drafted?.notes[0];
  const about = `${reference} · ${t(`procedure.status.${status}`)}`;
  return (
    <tr
      aria-rowindex={index + 2}
      style={{ height: ROW_PX }}
      className={`shadow-[inset_0_-1px_var(--color-line)] ${marks.length > 0 ? 'bg-warn-soft' : isCurrent ? 'bg-accent-soft/60' : ''}`}
      onFocus={onCurrent}
      onClick={onCurrent}
      onKeyDown={onKeyDown}
    >
      <th scope="row" className="font-normal">
        <label className="flex items-center gap-2">
          <input
            type="checkbox"
            data-cell="selected"
            className="shrink-0"
            aria-label={t('grid.select', { id })}
            checked={isSelected}
            onChange={({ target, nativeEvent }) =>
              onSelect(target.checked, nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)
            }
          />
          <span className="min-w-0 leading-tight *:block *:truncate" title={about}>
            <span>
              <b>{id}</b> {station.name}
            </span>
            <span className="text-muted text-xs">{about}</span>
          </span>
        </label>
      </th>
      <td>
        <select
          data-cell="outcome"
          aria-label={named(t('grid.outcome'))}
          aria-invalid={faults.length > 0}
          className={`input px-1 text-sm ${LOOKS[outcome ?? 'none']}`}
          value={outcome ?? ''}
          onChange={({ target }) => choose(target.value)}
        >
          <option value="">—</option>
          {OUTCOMES.map((value) => (
            <option key={value} value={value}>
              {t(`grid.group.${value}`)}
            </option>
          ))}
        </select>
      </td>
      {outcome === 'object' ? (
        <td colSpan={2}>{text('calculations')}</td>
      ) : (
        IN_GRID.map((name) => (
          <td key={name}>
            <input inputMode="decimal" {...cell(name, t(`limitFields.name.${name}`))} />
          </td>
        ))
      )}
      <td>{text(outcome === 'object' ? 'counterProposal' : 'conditions')}</td>
      <td>
        <input placeholder={row.theirId} {...cell('theirId', t(own ? 'grid.ourNumber' : 'grid.theirId'))} />
      </td>
      <td className="text-xs" title={[remark, source].filter(Boolean).join('\n')}>
        {remark && (
          <p className={`font-semibold ${source ? 'truncate' : 'line-clamp-3'} ${faults.length > 0 ? 'text-bad' : ''}`}>
            {remark}
          </p>
        )}
        <p className={remark ? 'line-clamp-2' : 'line-clamp-3'}>{source}</p>
      </td>
    </tr>
  );
}
