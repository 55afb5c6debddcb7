import type { ReactNode } from 'react';
import { describeLimits } from '@/lib/wording/limits';
import { getWords } from '@/app/_server/words';
import { Link } from '@/app/_ui/link';
import { Table } from '@/app/_ui/table';
import { describeCharacteristic } from '@/lib/wording/station';
import type { Entry } from '@/lib/server/register/entry';
import { StateBadge } from './state-badge';

const COLUMNS = ['station', 'operator', 'kind', 'frequency', 'basis', 'state'] as const;

export async function EntryTable({
  entries,
  withConditions,
}: {
  entries: Entry[];
  withConditions?: boolean;
}): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  return (
    <Table label={t('register.entries')} columns={COLUMNS.map((name) => t(`register.column.${name}`))}>
      <tbody>
        {entries.map((entry) => (
          <tr key={entry.id}>
            <th scope="row">
              <Link href={`/register/${entry.id}`}>{entry.station.id}</Link>
              <span className="hint block font-normal">{entry.station.name}</span>
            </th>
            <td>
              {entry.station.operator}
              <span className="hint block">{t(`party.${entry.station.party}`)}</span>
            </td>
            <td>{t(`check.kind.${entry.station.kind}`)}</td>
            <td className="whitespace-nowrap">{describeCharacteristic(entry.station, 'frequencyMhz', words)}</td>
            <td>
              {t(`register.basis.${entry.basis}`)}
              <span className="hint block">{entry.reference}</span>
              {entry.limits && <span className="hint block">{describeLimits(words, entry.limits)}</span>}
              {withConditions && <q className="line-clamp-3 max-w-md">{entry.conditions}</q>}
            </td>
            <td>
              <StateBadge entry={entry} />
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
