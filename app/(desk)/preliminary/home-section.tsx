import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import type { Actor } from '@/lib/server/accounts/actor';
import { isOperator } from '@/lib/server/accounts/roles';
import { listPreliminaries } from '@/lib/server/cases/preliminary/list';
import { CaseTable } from './_parts/case-table';

const ROWS_SHOWN = 10;

/** What waits for this user; then an operator's other open cases, or what staff must ask the other Party for. */
export function PreliminaryHome({ actor }: { actor: Actor }): ReactNode {
  return (
    <>
      <Waiting actor={actor} waiting="us" />
      <Waiting actor={actor} waiting={isOperator(actor) ? 'others' : 'unhosted'} />
    </>
  );
}

async function Waiting({
  actor,
  waiting,
}: {
  actor: Actor;
  waiting: 'us' | 'others' | 'unhosted';
}): Promise<ReactNode> {
  const words = await getWords();
  const { items, total } = await listPreliminaries(actor, { waiting, pageSize: ROWS_SHOWN });
  if (total === 0) return null;
  const title = words.t(`preliminary.home.${waiting}`);
  const all = <Link href={`/preliminary?waiting=${waiting}`}>{words.t('preliminary.home.all', { count: total })}</Link>;
  return (
    <Section title={title} actions={total > items.length && all}>
      <CaseTable label={title} rows={items} words={words} />
    </Section>
  );
}
