'use server';

import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { rowsOfUpload } from '@/app/_import/read-upload';
import { filesOf, runAction, textsOf } from '@/app/_server/action';
import { addressOf } from '@/app/_ui/address';
import type { FormResult } from '@/app/_ui/form-result';
import { Refusal } from '@/lib/i18n/problem';
import { parseInput } from '@/lib/server/platform/input';
import { importEntries, previewImport } from '@/lib/server/register/import-entries';
import type { ImportFile } from '@/lib/server/register/plan-import';
import { undoImport } from '@/lib/server/register/undo-import';
import { Preview } from './preview';

export async function previewImportAction(form: FormData): Promise<FormResult<ReactNode>> {
  return runAction(async (actor, words) => ({
    data: <Preview preview={await previewImport(actor, textsOf(form), await fileOf(form))} words={words} />,
  }));
}

/** Answers with the review anew, and not with a fault, wherever the officer still has something to decide in it. */
export async function importAction(form: FormData): Promise<FormResult<ReactNode>> {
  return runAction(async (actor, words) => {
    const [texts, file] = [textsOf(form), await fileOf(form)];
    const preview = await previewImport(actor, texts, file);
    const { rejected } = preview.counts;
    const again = (notice?: string): FormResult<ReactNode> => ({
      data: <Preview preview={preview} words={words} notice={notice} />,
    });
    if (texts.again) return again();
    if (texts.digest !== preview.digest) return again(words.problem({ code: 'import-outdated' }));
    if (rejected > 0 && texts.leaveOut !== String(rejected)) return again(words.t('register.import.undecided'));
    const confirmedMoves = texts.moveAll ? undefined : form.getAll('move');
    const done = await importEntries(actor, { ...texts, leaveOutRejected: rejected > 0, confirmedMoves }, file);
    const [added, changed, leftOut] = [done.added, done.changed, done.rejected + done.notMoved].map(String);
    redirect(addressOf('/register/import', { added, changed, leftOut }));
  });
}

export async function undoImportAction(id: string): Promise<FormResult> {
  return runAction(async (actor) => {
    const { removed, restored, kept } = await undoImport(actor, id);
    const counts = { removed: String(removed), restored: String(restored), kept: String(kept) };
    redirect(addressOf(`/register/import/${id}`, counts));
  });
}

async function fileOf(form: FormData): Promise<ImportFile> {
  const [file] = filesOf(form, 'stations');
  if (!file) throw new Refusal('invalid', { code: 'required', field: 'stations' });
  const typed = [...form].flatMap(([name, text]) =>
    name.startsWith('mend ') ? [[decodeURIComponent(name.slice(5)), text]] : [],
  );
  const mends = parseInput(z.record(z.string(), z.string()), Object.fromEntries(typed));
  const rows = await rowsOfUpload(file);
  const { name } = file;
  return rows ? { name, mends, rows } : { name, mends, content: Buffer.from(await file.arrayBuffer()) };
}
