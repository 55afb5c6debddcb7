import type { ReactNode } from 'react';
import { orRefusal } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { addressOf, pageNumber } from '@/app/_ui/address';
import { Callout } from '@/app/_ui/callout';
import { Empty } from '@/app/_ui/empty';
import { Link } from '@/app/_ui/link';
import { Pager } from '@/app/_ui/pager';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { otherParty } from '@/lib/arrangement/party';
import type { Actor } from '@/lib/server/accounts/actor';
import { overviewOfOwn } from '@/lib/server/cases/operators/overview';
import { todayIn } from '@/lib/server/platform/clock';
import { Progress } from '../applications/progress';
import { OwnFilter } from './own-filter';

interface Props {
  actor: Actor;
  query: Record<string, string | undefined>;
}

/** An operator's assignments in its administration's requests. */
export async function OwnAssignments({ actor, query }: Props): Promise<ReactNode> {
  const { t } = await getWords();
  const filter = { q: query.q?.trim() || undefined, status: query.status };
  const { result: list, fault } = await orRefusal(overviewOfOwn(actor, { ...filter, page: pageNumber(query.page) }));
  const affected = otherParty(actor.party);
  const title = t('operatorHome.assignments', { party: { party: affected } });
  if (list?.total === 0 && !filter.q && !filter.status)
    return (
      <Section title={title}>
        <Empty title={t('operatorHome.noAssignments')} hint={t('operatorHome.noAssignmentsHint')} />
      </Section>
    );
  const actions = (
    <>
      <a href={addressOf('/assignments/export', filter)} download className="button button-small">
        {t('own.download')}
      </a>
      <Link href="/account#calendar" className="button button-small">
        {t('own.subscribe')}
      </Link>
    </>
  );
  return (
    <Section title={title} actions={actions}>
      <OwnFilter filter={filter} counts={list?.counts ?? {}} />
      {fault && <Callout tone="bad" title={fault} />}
      {list?.items.length === 0 && <Empty title={t('own.noMatch')} />}
      {list && list.items.length > 0 && (
        <Table
          label={title}
          columns={[t('checkPage.table.station'), t('operatorHome.standing'), t('operatorHome.request')]}
        >
          <tbody>
            {list.items.map((each) => (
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
      {list && (
        <Pager paging={{ page: list.page, pageSize: list.pageSize, total: list.total }} path="/" query={filter} />
      )}
    </Section>
  );
}
