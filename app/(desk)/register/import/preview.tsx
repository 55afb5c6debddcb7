import type { ReactNode } from 'react';
import { Comparison } from '@/app/_stations/characteristics';
import { Callout } from '@/app/_ui/callout';
import { Facts } from '@/app/_ui/facts';
import { Table } from '@/app/_ui/table';
import { differences } from '@/lib/compliance/differences';
import type { Words } from '@/lib/i18n/words';
import type { Terms } from '@/lib/server/register/entry';
import type { ImportPreview } from '@/lib/server/register/import-entries';

const COUNTS = ['added', 'changed', 'unchanged', 'rejected'] as const;

export function Preview({ preview, words }: { preview: ImportPreview; words: Words }): ReactNode {
  const { t } = words;
  const { counts, added, changed, rejected, digest } = preview;
  const basisOf = ({ basis, reference, conditions }: Terms): string =>
    [t(`register.basis.${basis}`), reference, conditions].filter(Boolean).join(' · ');
  const table = (
    name: (typeof COUNTS)[number],
    rows: [row: number, id: string | undefined, detail: ReactNode][],
  ): ReactNode =>
    rows.length > 0 && (
      <div className="space-y-1">
        <h3>{t(`register.import.${name}`)}</h3>
        {counts[name] > rows.length && <p className="hint">{t('register.import.first', { count: rows.length })}</p>}
        <Table
          label={t(`register.import.${name}`)}
          columns={[t('register.column.row'), t('register.column.station'), t('register.column.details')]}
        >
          <tbody>
            {rows.map(([row, id, detail]) => (
              <tr key={row}>
                <th scope="row">{row}</th>
                <td>{id}</td>
                <td>{detail}</td>
              </tr>
            ))}
          </tbody>
        </Table>
      </div>
    );
  return (
    <>
      <input type="hidden" name="digest" value={digest} />
      {counts.rejected > 0 && <Callout tone="bad" title={t('register.import.blocked', { count: counts.rejected })} />}
      <Facts facts={COUNTS.map((name) => [t(`register.import.${name}`), words.number(counts[name])])} />
      {table(
        'rejected',
        rejected.map((problem) => [
          problem.row,
          problem.id,
          [problem, ...(problem.others ?? [])].map(words.problem).join(' '),
        ]),
      )}
      {table(
        'changed',
        changed.map(({ row, terms, earlier }) => [
          row,
          terms.station.id,
          <>
            {basisOf(earlier) !== basisOf(terms) && (
              <p>{t('register.import.becomes', { earlier: basisOf(earlier), later: basisOf(terms) })}</p>
            )}
            {differences(earlier.station, terms.station).length > 0 && (
              <Comparison
                earlier={earlier.station}
                later={terms.station}
                laterLabel={t('register.later')}
                changesOnly
              />
            )}
          </>,
        ]),
      )}
      {table(
        'added',
        added.map(({ row, terms }) => [row, terms.station.id, basisOf(terms)]),
      )}
    </>
  );
}
