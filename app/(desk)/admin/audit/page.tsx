import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import type { Query } from '@/app/_ui/address';
import { isAdmin, requireRole } from '@/lib/server/accounts/roles';
import { Chronology } from '../../chronology/chronology';

export default async function AuditPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const { t } = await getWords();
  await load(async (actor) => requireRole(actor, isAdmin));
  return <Chronology path="/admin/audit" title={t('audit.title')} given={await searchParams} />;
}
