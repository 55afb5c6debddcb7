import { STATION_KINDS } from '@/lib/compliance/station';
import { quote } from '@/lib/exchange/cells';
import type { ReadOptions } from '@/lib/exchange/read-file';
import { DATE_ORDERS, ENCODINGS, GAIN_UNITS, POWER_UNITS } from '@/lib/exchange/table';
import { datumMentioned, DATUMS } from '@/lib/geo/datums';
import type { Problem } from '@/lib/i18n/problem';

/** The answers to what a file leaves open. */
export type ReadingOptions = Partial<
  Record<'kind' | 'powerUnit' | 'powerIs' | 'gainUnit' | 'datum' | 'dateOrder' | 'encoding' | 'sheet', string>
>;

/** Each value that is not understood is added to `problems`. */
export function readingOptions(given: ReadingOptions, problems: Problem[]): ReadOptions {
  const pick = <Choice extends string>(
    option: string,
    text: string | undefined,
    choices: readonly Choice[],
  ): Choice | undefined => {
    if (text === undefined) return undefined;
    const choice = choices.find((candidate) => candidate.toLowerCase() === text.toLowerCase());
    if (!choice)
      problems.push({
        code: 'station-option-invalid',
        values: { option, choices: choices.join(', '), text: quote(text) },
      });
    return choice;
  };
  const powerIs = pick('--power-is', given.powerIs, ['eirp', 'erp', 'transmitter']);
  return {
    values: { kind: pick('--kind', given.kind, STATION_KINDS) },
    powerUnit: pick('--power-unit', given.powerUnit, POWER_UNITS),
    powerIs: powerIs === 'transmitter' ? 'transmitter_power' : powerIs,
    gainUnit: pick('--gain-unit', given.gainUnit, GAIN_UNITS),
    datum: datumMentioned(given.datum ?? '') ?? pick('--datum', given.datum, DATUMS),
    dateOrder: pick('--date-order', given.dateOrder, DATE_ORDERS),
    encoding: pick('--encoding', given.encoding?.replace(/^cp-?/i, 'windows-'), ENCODINGS),
    sheet: given.sheet,
  };
}
