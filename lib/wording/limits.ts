import { LIMIT_NAMES, type Limits } from '@/lib/compliance/limits';
import type { Words } from '@/lib/i18n/words';

/** Such as "e.i.r.p. at most 50 dBm; antenna at most 30 m above ground". Empty where nothing is limited. */
export function describeLimits({ t }: Words, limits: Limits | undefined): string {
  return LIMIT_NAMES.flatMap((name) => {
    const most = limits?.[name];
    return most === undefined ? [] : t(`limits.most.${name}`, { most });
  }).join('; ');
}
