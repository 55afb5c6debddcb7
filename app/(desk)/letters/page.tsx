import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { addressOf, singleValues, type Query } from '@/app/_ui/address';
import { Empty } from '@/app/_ui/empty';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Pager } from '@/app/_ui/pager';
import { Table } from '@/app/_ui/table';
import { otherParty } from '@/lib/arrangement/party';
import { TABLE_FORMATS } from '@/lib/formats/export/table';
import { pageOfCase, pageOfLetter } from '@/lib/record/paths';
import { isOfficer } from '@/lib/server/accounts/roles';
import { lettersQuerySchema, listLetters } from '@/lib/server/cases/letter-book/list-letters';
import { MailBadge } from '../outbox/mail-badge';
import { Filters } from './filters';
import { LetterTabs } from './tabs';

const COLUMNS = ['subject', 'on', 'direction', 'letter', 'inReplyTo', 'cases', 'mail'] as const;
const MOST_CASES = 3;

export default async function LettersPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const asked = singleValues(await searchParams);
  // A mistyped address shows the whole register.
  const query = lettersQuerySchema.safeParse(asked).success ? asked : {};
  const [actor, { items, ...paging }] = await load((actor) => Promise.all([actor, listLetters(actor, query, words)]));
  const other = otherParty(actor.party);
  return (
    <PageFrame
      title={t('letterBook.title')}
      lead={t('letterBook.lead')}
      actions={
        isOfficer(actor) &&
        !actor.hostedParties.includes(other) && (
          <Link className="button button-primary" href={`/letters/answer?party=${other}`}>
            {t('letterBook.recordAnswer')}
          </Link>
        )
      }
    >
      <LetterTabs current="/letters" />
      <Filters query={query} />
      <div className="card space-y-4">
        {items.length > 0 ? (
          <Table label={t('letterBook.title')} columns={COLUMNS.map((name) => t(`letterBook.column.${name}`))}>
            <tbody>
              {items.map(({ id, subject, on, direction, operator, letter, inReplyTo, cases, mail }) => (
                <tr key={id}>
                  <th scope="row">
                    <Link href={pageOfLetter(id)}>{subject}</Link>
                  </th>
                  <td className="whitespace-nowrap">{words.day(on)}</td>
                  <td>
                    {t(`letterBook.direction.${direction}`)}
                    {operator && <span className="hint block">{operator}</span>}
                  </td>
                  <td>{letter}</td>
                  <td>{inReplyTo.join(', ')}</td>
                  <td className="whitespace-nowrap">
                    {cases.slice(0, MOST_CASES).map((each) => (
                      <Link key={each.reference} className="block pb-1" href={pageOfCase(each)}>
                        {each.reference}
                      </Link>
                    ))}
                    {cases.length > MOST_CASES && t('letterBook.more', { count: cases.length - MOST_CASES })}
                  </td>
                  <td>{mail && <MailBadge mail={mail} />}</td>
                </tr>
              ))}
            </tbody>
          </Table>
        ) : Object.values(query).some(Boolean) ? (
          <Empty title={t('letterBook.noMatch')} />
        ) : (
          <Empty title={t('letterBook.empty')} hint={t('letterBook.emptyHint')} />
        )}
        <Pager paging={paging} path="/letters" query={query} />
        {items.length > 0 && (
          <p className="flex flex-wrap gap-2 print:hidden">
            {TABLE_FORMATS.map((format) => (
              <a
                key={format}
                className="button button-small"
                href={addressOf('/letters/export', { ...query, format })}
                download
              >
                {t('letterBook.export', { format: format.toUpperCase() })}
              </a>
            ))}
          </p>
        )}
      </div>
    </PageFrame>
  );
}
