'use server';

import { refresh } from 'next/cache';
import { runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { endAbsence, nameDeputy } from '@/lib/server/cases/people/absences';
import { handOver } from '@/lib/server/cases/people/hand-over';

export async function handOverAction(from: string, openOnly: boolean, form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    const { to, which } = textsOf(form);
    const references = which === 'all' ? undefined : form.getAll('references');
    const moved = await handOver(actor, { from, to, references, openOnly });
    refresh();
    return { done: t('handover.done', { count: moved.references.length }) };
  });
}

export async function nameDeputyAction(form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    const { userId, deputyId, from, to } = textsOf(form);
    await nameDeputy(actor, { userId, deputyId, from, to });
    refresh();
    return { done: t('ui.saved') };
  });
}

export async function endAbsenceAction(id: string): Promise<FormResult> {
  return runAction(async (actor) => {
    await endAbsence(actor, id);
    refresh();
    return {};
  });
}
