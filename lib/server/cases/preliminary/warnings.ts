import type { Problem } from '@/lib/i18n/problem';
import type { Note } from '@/lib/compliance/result';
import { isLatvianBase } from '@/lib/compliance/density';
import { isOpen } from '@/lib/procedures/preliminary';
import { isStaff } from '../../accounts/roles';
import { checkContext } from '../../checks/check-context';
import { warnOfWaiting } from '../../checks/waiting';
import type { Reader } from '../../register/access';
import { newSinceCancellation } from './cancellation';
import type { StoredCase } from './stored-case';

export interface CaseWarnings {
  cancellation: Problem | null;
  crowded: { id: string; note: Note }[];
}

/** What bears on an open case today. It is kept out of the frozen check, which is also read across the border. */
export async function warningsOfCase(reader: Reader, found: StoredCase): Promise<CaseWarnings> {
  const { status, offer } = found.state;
  if (!isOpen(status)) return { cancellation: null, crowded: [] };
  const cancellation = await newSinceCancellation(found, offer.stations);
  const bases = offer.stations.filter(isLatvianBase);
  if (!isStaff(reader) || bases.length === 0) return { cancellation, crowded: [] };
  const notes = await warnOfWaiting(reader, bases, await checkContext('LVA', bases, { reader }));
  return { cancellation, crowded: [...notes].map(([{ id }, note]) => ({ id, note })) };
}
