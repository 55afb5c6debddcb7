import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { PageFrame } from '@/app/_ui/page-frame';
import { getEdition } from '@/lib/server/editions/read';
import { nameEdition } from '@/lib/wording/edition';
import { FiguresSection } from '../../figures-section';

export default async function EditionPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const words = await getWords();
  const { id } = await params;
  const edition = await load((actor) => getEdition(actor, id));
  return (
    <PageFrame title={nameEdition(edition, words)} back={{ href: '/arrangement', label: words.t('arrangement.title') }}>
      <FiguresSection edition={edition} />
    </PageFrame>
  );
}
