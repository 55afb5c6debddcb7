'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { filesOf, runAction } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import type { LibraryFile } from '@/lib/server/library/files';
import { addPatterns, removePattern } from '@/lib/server/library/patterns';
import { addTerrain, removeTerrain } from '@/lib/server/library/terrain';

function chosenFiles(form: FormData): Promise<LibraryFile[]> {
  return Promise.all(
    filesOf(form, 'files').map(async (file) => ({
      name: file.name,
      content: new Uint8Array(await file.arrayBuffer()),
    })),
  );
}

export async function addPatternsAction(form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t }) => {
    const { length: count } = await addPatterns(actor, await chosenFiles(form));
    refresh();
    return { done: t('library.patternsAdded', { count }) };
  });
}

export async function removePatternAction(id: string): Promise<FormResult> {
  return runAction(async (actor) => {
    await removePattern(actor, id);
    redirect('/library');
  });
}

export async function addTerrainAction(form: FormData): Promise<FormResult> {
  return runAction(async (actor, { t, problem }) => {
    const passedOver: string[] = [];
    const { length: count } = await addTerrain(actor, await chosenFiles(form), (reason) =>
      passedOver.push(t('library.passedOver', { reason: problem(reason) })),
    );
    refresh();
    return { done: [t('library.tilesAdded', { count }), ...passedOver].join(' ') };
  });
}

export async function removeTerrainAction(id: string): Promise<FormResult> {
  return runAction(async (actor) => {
    await removeTerrain(actor, id);
    refresh();
  });
}
