import { Refusal } from '@/lib/i18n/problem';
import { settings } from '../platform/settings';

/** The demo's operations ask for no sign-in, so outside the demo they do not exist. */
export function requireDemo(): void {
  if (!settings().demo) throw new Refusal('not-found', { code: 'not-found' });
}
