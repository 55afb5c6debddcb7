import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { pageNumber } from '@/app/_ui/address';
import { Empty } from '@/app/_ui/empty';
import { Pager } from '@/app/_ui/pager';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { otherParty } from '@/lib/arrangement/party';
import type { Actor } from '@/lib/server/accounts/actor';
import { todayIn } from '@/lib/server/platform/clock';
import { listOwnAssignments } from '@/lib/server/cases/requests/follow-assignments';
import { Progress } from '../applications/progress';

/** An operator's assignments in its administration's requests. */
export async function OwnAssignments({ actor, page }: { actor: Actor; page?: string }): Promise<ReactNode> {
  const { t } = await getWords();
  const { items, ...paging } = await listOwnAssignments(actor, { page: pageNumber(page), pageSize: 10 });
  const affected = otherParty(actor.party);
  const title = t('operatorHome.assignments', { party: { party: affected } });
  return (
    <Section title={title}>
      {items.length === 0 ? (
        <Empty title={t('operatorHome.noAssignments')} hint={t('operatorHome.noAssignmentsHint')} />
      ) : (
        <Table
          label={title}
          columns={[t('checkPage.table.station'), t('operatorHome.standing'), t('operatorHome.request')]}
        >
          <tbody>
            {items.map((each) => (
              <tr key={each.reference + each.id}>
                <th scope="row">
                  {each.id}
                  <span className="text-muted block text-xs font-normal">{each.station.name}</span>
                </th>
                <td className="min-w-56">
                  <Progress assignment={each} today={todayIn(affected)} />
                </td>
                <td className="whitespace-nowrap">{each.reference}</td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <Pager paging={paging} path="/" />
    </Section>
  );
}
