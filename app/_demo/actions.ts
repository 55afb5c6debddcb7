'use server';

import { refresh } from 'next/cache';
import { runOpenAction, textsOf } from '@/app/_server/action';
import type { FormResult } from '@/app/_ui/form-result';
import { advanceClock } from '@/lib/server/demo/clock-control';

export async function advanceClockAction(form: FormData): Promise<FormResult> {
  return runOpenAction(async () => {
    await advanceClock(textsOf(form));
    refresh();
  });
}
