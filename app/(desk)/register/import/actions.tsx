'use server';

import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { rowsOfUpload } from '@/app/_import/read-upload';
import { filesOf, runAction, textsOf } from '@/app/_server/action';
import { addressOf } from '@/app/_ui/address';
import type { FormResult } from '@/app/_ui/form-result';
import { Refusal } from '@/lib/i18n/problem';
import { importEntries, previewImport } from '@/lib/server/register/import-entries';
import type { ImportFile } from '@/lib/server/register/plan-import';
import { Preview } from './preview';

export async function previewImportAction(form: FormData): Promise<FormResult<ReactNode>> {
  return runAction(async (actor, words) => ({
    data: <Preview preview={await previewImport(actor, textsOf(form), await fileOf(form))} words={words} />,
  }));
}

export async function importAction(form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    const { added, changed } = await importEntries(actor, textsOf(form), await fileOf(form));
    redirect(addressOf('/register/import', { added: String(added), changed: String(changed) }));
  });
}

async function fileOf(form: FormData): Promise<ImportFile> {
  const [file] = filesOf(form, 'stations');
  if (!file) throw new Refusal('invalid', { code: 'required', field: 'stations' });
  const rows = await rowsOfUpload(file);
  return rows ? { name: file.name, rows } : { name: file.name, content: Buffer.from(await file.arrayBuffer()) };
}
