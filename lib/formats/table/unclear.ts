import { namesShiftedDatum } from '@/lib/geo/datums';
import type { Problem } from '@/lib/i18n/problem';
import { quote } from '../cells';
import { withoutNote } from './headings';
import { isPower, POWER_MEANINGS, type Meaning } from './meanings';
import type { ColumnMapping } from './table';

const LONGEST_QUOTED_NOTE = 120;

/** The columns that make one of unclear meaning needless, where they are more than the one of its meaning. */
const GIVEN_BY: Partial<Record<Meaning, readonly Meaning[]>> = {
  transmitter_count: ['eirp', 'erp'],
  gain: ['eirp', 'erp'],
  loss: ['eirp', 'erp', 'loss'],
  frequency: ['frequency', 'downlink'],
  // One azimuth says nothing of another sector's.
  azimuth: [],
  latitude: [],
};

export const quoteNote = (text: string): string => quote(text.trim().replace(/\s+/g, ' '), LONGEST_QUOTED_NOTE);

/** The transmitters of "4T4R", "MIMO 2x2", "SISO" or "4". Undefined where the text gives no count. */
export function transmittersIn(text: string): number | undefined {
  if (/^(?:siso|simo|no|none|false|nē|nav|нет)$/i.test(text)) return 1;
  const [, ...counts] =
    /(?<![\d.,])(\d{1,3}) ?(?:[tт] ?\d{1,3} ?[rр]|tx|[tт]$|[x×х*] ?\d{1,3}(?![\d.,]))|^(\d{1,3})(?:[.,]0+)?(?: ?\p{L}+\.?)?$/iu.exec(
      text.slice(0, 100),
    ) ?? [];
  return Number(counts.find(Boolean)) || undefined;
}

/** Whether a cell of an unread column may hold what the check would otherwise go without. */
export function mayMatter(column: ColumnMapping, text: string, has: (meaning: Meaning) => boolean): boolean {
  const { note, sector } = column;
  const resembles = column.resembles!;
  // A column in doubt gives way to a plain one for the same figure.
  const givenBy =
    resembles === 'eirp' || (note && isPower(resembles)) ? POWER_MEANINGS : (GIVEN_BY[resembles] ?? [resembles]);
  if (sector === undefined && (givenBy.some(has) || (note && has(resembles)))) return false;
  if (resembles === 'datum') return namesShiftedDatum(text);
  const fromTransmitter = has('transmitter_power') || has('power');
  if (resembles === 'transmitter_count') {
    const isCount =
      /[1-9]/.test(text) || (/mimo|мимо/i.test(column.heading) && /[\p{L}+]/u.test(text)) || /mimo/i.test(text);
    return fromTransmitter && isCount && transmittersIn(text) !== 1;
  }
  if (!/\d/.test(text)) return false;
  if (resembles === 'tilt') return has('pattern');
  if (resembles === 'gain' && !note) return fromTransmitter && /[1-9]/.test(text);
  // With no first azimuth or frequency, nothing is judged in a second one's place.
  return !(resembles === 'azimuth' || resembles === 'frequency') || note !== undefined || has(resembles);
}

/** Why an unread column rejects a row. */
export function doubtOf({ heading, note, resembles }: ColumnMapping): Pick<Problem, 'code' | 'values'> {
  if (resembles === 'transmitter_count')
    return { code: 'station-transmitter-count', values: { heading: quote(heading) } };
  if (resembles === 'azimuth' && !note)
    return { code: 'station-further-azimuths', values: { heading: quote(heading || '—') } };
  return note
    ? { code: 'station-column-qualified', values: { heading: quote(withoutNote(heading)), note: quoteNote(note) } }
    : { code: 'station-column-unclear', values: { heading: quote(heading) } };
}
