import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Link } from '@/app/_ui/link';
import { Pager } from '@/app/_ui/pager';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import type { Party } from '@/lib/arrangement/party';
import type { Page } from '@/lib/server/platform/paging';
import type { PastImport } from '@/lib/server/register/list-imports';

const COLUMNS = ['file', 'made', 'added', 'changed', 'undoing'] as const;

export async function PastImports({ imports, party }: { imports: Page<PastImport>; party: Party }): Promise<ReactNode> {
  const { t, time, number } = await getWords();
  if (imports.total === 0) return null;
  const signed = (at: Date, name: string | null): string => [time(at, party), name].filter(Boolean).join(' · ');
  return (
    <Section title={t('register.undo.past')}>
      <Table label={t('register.undo.past')} columns={COLUMNS.map((name) => t(`register.undo.${name}`))}>
        <tbody>
          {imports.items.map(({ id, name, at, authorName, added, changed, undoneAt, undoneBy }) => (
            <tr key={id}>
              <th scope="row" className="wrap-anywhere">
                {name}
              </th>
              <td>{signed(at, authorName)}</td>
              <td>{number(added)}</td>
              <td>{number(changed)}</td>
              <td>
                {undoneAt ? (
                  t('register.undo.undone', { when: signed(undoneAt, undoneBy) })
                ) : (
                  <Link href={`/register/import/${id}`}>{t('register.undo.open')}</Link>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
      <Pager paging={imports} path="/register/import" />
    </Section>
  );
}
