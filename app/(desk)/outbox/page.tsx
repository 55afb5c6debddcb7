import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { Callout } from '@/app/_ui/callout';
import { Empty } from '@/app/_ui/empty';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Pager } from '@/app/_ui/pager';
import { Table } from '@/app/_ui/table';
import { listOutbox, outboxQuerySchema } from '@/lib/server/mail/outbox';
import { settings } from '@/lib/server/platform/settings';
import { HealthWarnings } from '../admin/status/health-warnings';
import { LetterTabs } from '../letters/tabs';
import { Filters } from './filters';
import { MailBadge } from './mail-badge';

const COLUMNS = ['subject', 'kind', 'to', 'queued', 'state'] as const;

export default async function OutboxPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const { t, time } = await getWords();
  const asked = singleValues(await searchParams);
  // A mistyped address shows the whole outbox.
  const query = outboxQuerySchema.safeParse(asked).success ? asked : {};
  const { actor, outbox } = await load(async (actor) => ({ actor, outbox: await listOutbox(actor, query) }));
  const { items, counts, ...paging } = outbox;
  const isFiltered = Boolean(query.state ?? query.kind ?? query.search ?? query.page);
  return (
    <PageFrame title={t('outbox.title')} lead={t('outbox.lead')}>
      <LetterTabs current="/outbox" />
      <HealthWarnings actor={actor} />
      {!settings().smtpUrl && (
        <Callout tone="warn" title={t('outbox.noServer')}>
          {t('outbox.noServerHint')}
        </Callout>
      )}
      <div className="card space-y-4">
        <Filters query={query} counts={counts} />
        {items.length > 0 ? (
          <Table label={t('outbox.title')} columns={COLUMNS.map((name) => t(`outbox.column.${name}`))}>
            <tbody>
              {items.map((mail) => (
                <tr key={mail.id}>
                  <th scope="row">
                    <Link href={`/outbox/${mail.id}`}>{mail.subject}</Link>
                  </th>
                  <td>{t(`outbox.kind.${mail.kind}`)}</td>
                  <td>{mail.address ?? (mail.toParty && t(`party.${mail.toParty}`))}</td>
                  <td>{time(mail.createdAt, actor.party)}</td>
                  <td>
                    <MailBadge mail={mail} />
                  </td>
                </tr>
              ))}
            </tbody>
          </Table>
        ) : isFiltered ? (
          <Empty title={t('outbox.noMatch')}>
            <Link href="/outbox" className="button">
              {t('outbox.showAll')}
            </Link>
          </Empty>
        ) : (
          <Empty title={t('outbox.empty')} hint={t('outbox.emptyHint')} />
        )}
        <Pager paging={paging} path="/outbox" query={query} />
      </div>
    </PageFrame>
  );
}
