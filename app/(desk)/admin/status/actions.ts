'use server';

import { refresh } from 'next/cache';
import { runAction } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { setDailyBackup } from '@/lib/server/backup/daily-backup';
import { releaseMail } from '@/lib/server/backup/release-mail';

export async function releaseMailAction(): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    await releaseMail(actor);
    refresh();
    return { done: t('statusPage.released') };
  });
}

export async function dailyBackupAction(form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    await setDailyBackup(actor, { keepDays: form.has('daily') ? Number(form.get('keepDays')) : null });
    refresh();
    return { done: t('ui.saved') };
  });
}
