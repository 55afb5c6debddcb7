import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import { Link } from '@/app/_ui/link';
import { Table } from '@/app/_ui/table';
import type { Tone } from '@/app/_ui/tone';
import type { Line, Outcome } from '@/lib/compliance/compare/compare-lists';
import { describeCharacteristic } from '@/lib/wording/station';
import type { Characteristic } from '@/lib/compliance/differences';
import { describePlace } from '@/lib/documents/compare/comparison';
import type { Words } from '@/lib/i18n/words';
import type { ComparedEntry } from '@/lib/server/compare/compare-register';

const TONES: Record<Outcome, Tone> = { differing: 'bad', onlyOurs: 'info', onlyTheirs: 'warn', same: 'good' };

interface Props {
  lines: Line<ComparedEntry>[];
  remarkOf: (line: Line) => string | undefined;
  words: Words;
}

export function LineTable({ lines, remarkOf, words }: Props): ReactNode {
  const { t } = words;
  const columns = (['ourNumber', 'theirNumber', 'outcome', 'details'] as const).map((name) =>
    t(`compare.column.${name}`),
  );
  return (
    <Table label={t('compare.stations')} columns={columns}>
      <tbody>
        {lines.map((line, at) => {
          const { outcome, ours, theirs, differing, notCompared } = line;
          const remark = remarkOf(line);
          const bothValues = (key: Characteristic): string =>
            t('compare.values', {
              label: t(`characteristic.label.${key}`),
              ours: describeCharacteristic(ours!.station, key, words),
              theirs: describeCharacteristic(theirs!.station, key, words),
            });
          // What one list lacks throughout stands once, in the summary.
          const toRead = notCompared.filter((key) => [ours, theirs].every((side) => side?.station[key] !== undefined));
          return (
            <tr key={at}>
              <th scope="row">
                {ours ? <Link href={`/register/${ours.entryId}`}>{ours.station.id}</Link> : '—'}
                <p className="hint font-normal">{ours?.station.name}</p>
              </th>
              <td>
                <div>
                  {theirs?.station.id ?? '—'}
                  <p className="hint">{theirs?.station.name}</p>
                </div>
              </td>
              <td>
                <div>
                  <Badge tone={TONES[outcome]}>{t(`compare.outcome.${outcome}`)}</Badge>
                  {ours?.withheld && <p className="hint">{t('compare.withheld')}</p>}
                </div>
              </td>
              <td>
                <div>
                  {differing.map((key) => (
                    <p key={key}>{bothValues(key)}</p>
                  ))}
                  {differing.length === 0 && <p>{describePlace((ours ?? theirs)!.station, words)}</p>}
                  {remark && <p className="text-warn font-medium">{remark}</p>}
                  {toRead.map((key) => (
                    <p key={key} className="hint">{`${t('compare.notCompared')}. ${bothValues(key)}`}</p>
                  ))}
                </div>
              </td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}
