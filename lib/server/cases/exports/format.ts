import { z } from 'zod';
import { MOST_STATIONS } from '@/lib/formats';
import { STATION_FORMATS } from '@/lib/formats/export';
import { Refusal } from '@/lib/i18n/problem';

export const formatSchema = z.object({
  format: z.enum(STATION_FORMATS).default('xlsx').describe('`itu` is a file of ITU notices.'),
});

/** No larger than a file that we read. A download is never cut short. */
export function refuseTooMany(count: number): void {
  if (count > MOST_STATIONS) {
    throw new Refusal('too-large', { code: 'export-too-many', values: { maximum: MOST_STATIONS } });
  }
}
