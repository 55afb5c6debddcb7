import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Badge } from '@/app/_ui/badge';
import { Link } from '@/app/_ui/link';
import { Table } from '@/app/_ui/table';
import { dayIn } from '@/lib/arrangement/day';
import type { Actor } from '@/lib/server/accounts/actor';
import type { ApplicationRow } from '@/lib/server/cases/applications/read';

export async function ApplicationTable({ actor, rows }: { actor: Actor; rows: ApplicationRow[] }): Promise<ReactNode> {
  const { t, day } = await getWords();
  return (
    <Table
      label={t('application.title')}
      columns={[t('requests.reference'), t('requests.status'), t('requests.sites'), t('application.submittedOn')]}
    >
      <tbody>
        {rows.map(({ reference, operator, title, createdAt, stationCount, waitingCount }) => (
          <tr key={reference}>
            <th scope="row">
              <Link href={`/applications/${reference}`} className="whitespace-nowrap">
                {reference}
              </Link>
              {!actor.operator && <span className="text-muted block text-xs font-normal">{operator}</span>}
            </th>
            <td>
              <Badge tone={waitingCount > 0 ? 'warn' : 'neutral'}>
                {t('application.waiting', { count: waitingCount, total: stationCount })}
              </Badge>
            </td>
            <td>{title}</td>
            <td className="whitespace-nowrap">{day(dayIn(actor.party, createdAt))}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
