import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { PageFrame } from '@/app/_ui/page-frame';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { enterPaperFileAction, reviewPaperFileAction } from './actions';
import { PaperForm } from './paper-form';

export default async function PaperFilePage(): Promise<ReactNode> {
  const { t } = await getWords();
  const { party, hostedParties } = await load(async (actor) => {
    requireRole(actor, isOfficer);
    return actor;
  });
  return (
    <PageFrame title={t('paper.title')} lead={t('paper.lead')} back={{ href: '/requests', label: t('menu.requests') }}>
      <PaperForm
        party={party}
        hostedParties={hostedParties}
        actions={{ review: reviewPaperFileAction, confirm: enterPaperFileAction }}
      />
    </PageFrame>
  );
}
