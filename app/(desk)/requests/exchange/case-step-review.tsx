import type { ReactNode } from 'react';
import { Facts } from '@/app/_ui/facts';
import { saidIn } from '@/lib/documents/dossier/said';
import type { Words } from '@/lib/i18n/words';
import type { Actor } from '@/lib/server/accounts/actor';
import type { StepPreview } from '@/lib/server/cases/exchange/intake';
import { Review } from '../../interference/_parts/review';
import { StepReview } from '../../preliminary/_parts/step-review';

/** An act of item 3.3 or 3.4 from a file, shown as it would be had it been typed in. */
export function CaseStepReview({ step, actor, words }: { step: StepPreview; actor: Actor; words: Words }): ReactNode {
  const { act, preliminary, interference } = step;
  if (preliminary) return <StepReview {...preliminary} actor={actor} words={words} />;
  if (interference) return <Review preview={interference} words={words} />;
  const { t } = words;
  const { corrects = 0, voids, replacement = {}, reason } = act;
  return (
    <>
      <p className="font-medium">{t(voids ? 'dossier.voids' : 'dossier.corrects', { number: corrects })}</p>
      {'on' in replacement && <p>{t('dossier.redated', { on: { day: String(replacement.on) } })}</p>}
      <Facts
        facts={[...saidIn(replacement, words), { label: t('exchange.whyCorrected'), value: reason }].map(
          ({ label, value }) => [label, value],
        )}
      />
    </>
  );
}
