import type { ReactNode } from 'react';
import { pageActor } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import type { Query } from '@/app/_ui/address';
import { Chronology } from './chronology';

export default async function ChronologyPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const { t } = await getWords();
  await pageActor();
  return <Chronology path="/chronology" title={t('chronology.title')} given={await searchParams} />;
}
