'use server';

import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Outgoing } from '@/app/(desk)/approvals/outgoing';
import { attachmentsOf, runAction, textsOf } from '@/app/_server/action';
import { submitLetter } from '@/app/(desk)/approvals/submit-letter';
import { Callout } from '@/app/_ui/callout';
import { Facts } from '@/app/_ui/facts';
import type { FormResult } from '@/app/_ui/form-result';
import { LetterPreview } from '@/app/_ui/letter-preview';
import { pageOfCase } from '@/lib/record/paths';
import { getCase } from '@/lib/server/cases/kinds';
import { previewLetter, writeLetter } from '@/lib/server/cases/letter-book/write-letter';
import { withLetterWarning } from '../../_parts/same-letter';
import { SizeWarning } from '../../../outbox/size-warning';

async function inputOf(
  form: FormData,
): Promise<{ attachments: { name: string; base64: string }[]; [field: string]: unknown }> {
  const fromOperator = form.has('fromOperator') || undefined;
  return { ...textsOf(form), type: 'letter', fromOperator, attachments: await attachmentsOf(form) };
}

export async function reviewLetterAction(reference: string, form: FormData): Promise<FormResult<ReactNode>> {
  return runAction(async (actor, words) => {
    const { t } = words;
    const input = await inputOf(form);
    const { act, letter } = await previewLetter(actor, reference, input);
    const pdf = letter?.files[0];
    const review = (
      <>
        <Outgoing when={Boolean(letter)}>
          <Callout
            tone="info"
            title={t(`ordinaryLetter.willBe.${!letter ? 'recorded' : act.channel === 'email' ? 'mailed' : 'printed'}`)}
          />
        </Outgoing>
        <Facts
          facts={[
            [t('ordinaryLetter.subject'), act.subject],
            [t('letterBook.column.on'), words.day(act.on)],
            [t('letterBook.column.letter'), act.letter],
            [t('ordinaryLetter.text'), !letter && act.text],
            [t('attachments.label'), input.attachments.map(({ name }) => name).join(', ')],
          ]}
        />
        {act.channel === 'email' && <SizeWarning letter={letter ?? undefined} attachments={input.attachments} />}
        {letter && (
          <LetterPreview
            open
            subject={letter.subject}
            text={letter.text}
            pdf={pdf && { name: pdf.name, base64: Buffer.from(pdf.content).toString('base64') }}
          />
        )}
      </>
    );
    return { data: await withLetterWarning(actor, words, act, review) };
  });
}

export async function writeLetterAction(reference: string, form: FormData): Promise<FormResult<ReactNode>> {
  return runAction<ReactNode>(async (actor) => {
    const next = await submitLetter(actor, form, async (terms) => {
      await writeLetter(actor, reference, { ...(await inputOf(form)), ...terms });
      return pageOfCase(await getCase(actor, reference));
    });
    redirect(next);
  });
}
