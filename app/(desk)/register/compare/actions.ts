'use server';

import { redirect } from 'next/navigation';
import { rowsOfUpload } from '@/app/_import/read-upload';
import { filesOf, runAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { Refusal } from '@/lib/i18n/problem';
import { discardTheirFile, keepTheirFile } from '@/lib/server/compare/their-file';

export async function compareAction(form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    const [file] = filesOf(form, 'stations');
    if (!file) throw new Refusal('invalid', { code: 'required', field: 'stations' });
    const rows = await rowsOfUpload(file);
    const given = rows ? { rows } : { content: new Uint8Array(await file.arrayBuffer()) };
    await keepTheirFile(actor, textsOf(form), { name: file.name, ...given });
    redirect('/register/compare');
  });
}

export async function discardAction(): Promise<FormResult> {
  return runAction(async (actor) => {
    await discardTheirFile(actor);
    redirect('/register/compare');
  });
}
