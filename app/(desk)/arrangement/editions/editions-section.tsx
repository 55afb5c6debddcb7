import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { addressOf } from '@/app/_ui/address';
import { Badge } from '@/app/_ui/badge';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import type { Entry } from '@/lib/arrangement/record';
import type { Actor } from '@/lib/server/accounts/actor';
import { isAdmin } from '@/lib/server/accounts/roles';
import { listEditions } from '@/lib/server/editions/read';
import { nameEdition } from '@/lib/wording/edition';

const NEW_EDITION_PATH = '/arrangement/editions/new';

/** The form for the edition of a recorded revision. */
export function editionFormOf({ effectiveOn, reference }: Entry): string {
  return addressOf(NEW_EDITION_PATH, { inForceFrom: effectiveOn, letter: reference });
}

export async function EditionsSection({ actor }: { actor: Actor }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const add = (
    <Link className="button" href={NEW_EDITION_PATH}>
      {t('editions.add')}
    </Link>
  );
  return (
    <Section title={t('editions.title')} hint={t('editions.hint')} actions={isAdmin(actor) && add}>
      <Table
        label={t('editions.title')}
        columns={[t('editions.edition'), t('editions.moved.status'), t('editions.id')]}
      >
        <tbody>
          {(await listEditions(actor)).map(({ edition, standing, entered }) => (
            <tr key={edition.id}>
              <td>
                <Link href={`/arrangement/editions/${edition.id}`}>{nameEdition(edition, words)}</Link>
                {entered && (
                  <p className="hint">
                    {t('arrangement.enteredBy', { name: entered.authorName, party: { party: entered.enteredBy } })}{' '}
                    {words.time(entered.recordedAt, actor.party)}
                  </p>
                )}
              </td>
              <td>
                <Badge tone={standing === 'in-force' ? 'good' : 'neutral'}>{t(`editions.standing.${standing}`)}</Badge>
              </td>
              <td>{edition.id}</td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Section>
  );
}
