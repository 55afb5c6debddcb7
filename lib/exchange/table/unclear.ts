import { namesShiftedDatum } from '@/lib/geo/datums';
import type { Meaning } from './meanings';

/** The columns that make one of unclear meaning needless. */
const GIVEN_BY: Partial<Record<Meaning, Meaning[]>> = {
  eirp: ['eirp', 'erp', 'transmitter_power', 'power'],
  transmitter_power: ['eirp', 'erp'],
  effective_height: ['effective_height'],
  datum: ['datum'],
  service_radius: ['service_radius'],
  tilt: ['tilt'],
};

/** Whether a cell of an unread column may hold what the check would otherwise go without. */
export function mayMatter(resembles: Meaning, text: string, has: (meaning: Meaning) => boolean): boolean {
  if (GIVEN_BY[resembles]?.some(has)) return false;
  if (resembles === 'datum') return namesShiftedDatum(text);
  if (!/\d/.test(text)) return false;
  if (resembles === 'tilt') return has('pattern');
  // A count of transmitters matters only where it is above one and their power is what the file gives.
  return resembles !== 'transmitter_power' || (text !== '1' && (has('transmitter_power') || has('power')));
}
