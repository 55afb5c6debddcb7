import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Select } from '@/app/_ui/fields';
import { NOBODY } from '@/lib/server/accounts/pass-cases';
import { listOfficers } from '@/lib/server/cases/desk';
import { listHeldCases } from '@/lib/server/cases/people/hand-over';

/** Asks who takes an officer's cases, if they have any. Nobody is chosen beforehand. */
export async function Successor({ userId, label }: { userId: string; label: string }): Promise<ReactNode> {
  const { t } = await getWords();
  const [officers, { total }] = await load((actor) =>
    Promise.all([listOfficers(actor), listHeldCases(actor, { from: userId, pageSize: 1 })]),
  );
  if (total === 0) return null;
  return (
    <Select
      name="successor"
      label={label}
      hint={t('handover.holds', { count: total })}
      choices={[
        { value: '', label: t('handover.choose') },
        ...officers.flatMap(({ id, name }) => (id === userId ? [] : { value: id, label: name })),
        { value: NOBODY, label: t('handover.toNobody') },
      ]}
    />
  );
}
