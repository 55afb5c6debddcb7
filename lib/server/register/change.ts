import { changeOf, type ChangeComparison } from '@/lib/compliance/change';
import type { Station } from '@/lib/compliance/station';
import { thinChange } from '@/lib/documents/change';
import { checkContext, type ContextOptions } from '../checks/check-context';
import { libraryContext } from '../library/library-context';

/**
 * Each of one Party's stations that replaces an entry of the register, beside that entry. The others are left out.
 * For a request's own stations, pass the request as `except`.
 */
export async function compareChange(
  stations: readonly Station[],
  options: ContextOptions = {},
): Promise<ChangeComparison[]> {
  const changes = stations.filter(({ replaces }) => replaces !== undefined);
  const party = changes[0]?.party;
  if (!party) return [];
  const ids = new Set(changes.map(({ replaces }) => replaces));
  const context = await checkContext(party, changes, options);
  const register = context.register!.filter(({ station, hidden }) => !hidden && ids.has(station.id));
  // The earlier stations have patterns and terrain of their own.
  const both = [...changes, ...register.map(({ station }) => station)];
  const whole = { ...context, register, ...(await libraryContext(party, both, [], options.reader, options.signal)) };
  return changes.flatMap((station) => {
    const change = changeOf(station, whole);
    return change ? thinChange(change) : [];
  });
}
