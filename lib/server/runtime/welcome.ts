import { wordsFor } from '@/lib/i18n/words';
import { settings } from '../settings';

/** Tells whoever started the server where to find it. */
export async function welcome(): Promise<void> {
  console.log(wordsFor().t('system.serving', { url: settings().url }));
}
