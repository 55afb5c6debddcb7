import type { Words } from '@/lib/i18n/words';
import { isDay } from '@/lib/arrangement/day';
import { SIGNED_ON } from '@/lib/arrangement/figures';

/** A day before the signing is most likely a mistyped year. It is never refused: what the other Party sent is always recorded. */
export function dayCaution({ t }: Words, day: string | undefined): string | undefined {
  return isDay(day) && day < SIGNED_ON
    ? t('ui.beforeSigning', { day: { day }, signed: { day: SIGNED_ON } })
    : undefined;
}
