'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { attachmentsOf, runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { pageOfCase } from '@/lib/record/paths';
import { addNote, setResponsible } from '@/lib/server/cases/desk';
import { correctCase, getCase } from '@/lib/server/cases/kinds';

export async function addNoteAction(reference: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    await addNote(actor, reference, { ...textsOf(form), attachments: await attachmentsOf(form) });
    refresh();
  });
}

export async function setResponsibleAction(reference: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    await setResponsible(actor, reference, { userId: textsOf(form).userId ?? null });
    refresh();
    return { done: t('ui.saved') };
  });
}

/** The values that differ from those with which the form was shown. An emptied one is given as empty. */
function replacementIn(form: FormData): Record<string, string> {
  const text = (name: string): string => String(form.get(name) ?? '').replaceAll('\r\n', '\n');
  const names = [...form.keys()].flatMap((key) => /^was\.(\w+)$/.exec(key)?.[1] ?? []);
  const changed = names.filter((name) => text(`replacement.${name}`) !== text(`was.${name}`));
  return Object.fromEntries(changed.map((name) => [name, text(`replacement.${name}`).trim()]));
}

export async function correctAction(reference: string, corrects: number, form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    const { remedy, reason } = textsOf(form);
    const change = remedy === 'void' ? { voids: true } : { replacement: replacementIn(form) };
    await correctCase(actor, reference, { corrects, reason, ...change, attachments: await attachmentsOf(form) });
    redirect(pageOfCase(await getCase(actor, reference)));
  });
}
