'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { runAction, textsOf } from '@/app/_server/action';
import { Callout } from '@/app/_ui/callout';
import type { FormResult } from '@/app/_ui/form-result';
import { isAdmin } from '@/lib/server/accounts/roles';
import { listEntries, recordEntry, voidEntry } from '@/lib/server/arrangement/entries';
import { previewEntry } from '@/lib/server/arrangement/read-entry';
import { editionFormOf } from './editions/editions-section';
import { EntryFacts } from './entry-facts';

function entryOf(kind: string, form: FormData): object {
  const texts = textsOf(form);
  return { ...texts, kind, distanceKm: texts.distanceKm && Number(texts.distanceKm.replace(',', '.')) };
}

export async function reviewEntryAction(kind: string, form: FormData): Promise<FormResult<ReactNode>> {
  return runAction<ReactNode>(async (actor, { t }) => {
    const entry = await previewEntry(actor, entryOf(kind, form));
    const tone = entry.kind.startsWith('cancellation') ? 'warn' : 'info';
    return {
      data: (
        <>
          <EntryFacts entry={entry} note={entry.note} />
          <Callout tone={tone} title={t('arrangement.effectTitle')}>
            {t(`arrangement.effect.${entry.kind}`)}
          </Callout>
        </>
      ),
    };
  });
}

export async function recordEntryAction(kind: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    const id = await recordEntry(actor, entryOf(kind, form));
    const revision = kind === 'revised' && isAdmin(actor) && (await listEntries(actor)).find((each) => each.id === id);
    redirect(revision ? editionFormOf(revision) : '/arrangement');
  });
}

export async function voidEntryAction(id: string, form: FormData): Promise<FormResult> {
  return runAction(async (actor) => {
    await voidEntry(actor, id, textsOf(form));
    refresh();
  });
}
