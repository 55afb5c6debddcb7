'use server';

import { refresh } from 'next/cache';
import { filesOf, runAction } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { Refusal } from '@/lib/i18n/problem';
import type { Actor } from '@/lib/server/accounts/actor';
import { setKnownSeal } from '@/lib/server/seal/known-seal';
import { removeSeal, setSeal } from '@/lib/server/seal/set-seal';

async function bytesOf(form: FormData, field: string): Promise<Uint8Array> {
  const [file] = filesOf(form, field);
  if (!file) throw new Refusal('invalid', { code: 'required', field });
  return new Uint8Array(await file.arrayBuffer());
}

function save(work: (actor: Actor) => Promise<unknown>): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    await work(actor);
    refresh();
    return { done: t('ui.saved') };
  });
}

export async function setSealAction(form: FormData): Promise<FormResult> {
  return save(async (actor) => setSeal(actor, { seal: await bytesOf(form, 'seal'), password: form.get('password') }));
}

export async function removeSealAction(form: FormData): Promise<FormResult> {
  return save((actor) => {
    if (!form.has('sure')) throw new Refusal('invalid', { code: 'required', field: 'sure' });
    return removeSeal(actor);
  });
}

export async function setKnownSealAction(form: FormData): Promise<FormResult> {
  return save(async (actor) => setKnownSeal(actor, { certificate: await bytesOf(form, 'certificate') }));
}

export async function removeKnownSealAction(): Promise<FormResult> {
  return save((actor) => setKnownSeal(actor, { certificate: null }));
}
