import { STATION_KINDS } from '@/lib/compliance/station';
import { quote } from '@/lib/formats/cells';
import type { Ignored, ReadOptions } from '@/lib/formats/read-file';
import type { SourceRow } from '@/lib/formats/read-records';
import { registerFileRows } from '@/lib/formats/read-register';
import { DATE_ORDERS, ENCODINGS, GAIN_UNITS, POWER_UNITS } from '@/lib/formats/table';
import { datumMentioned, DATUMS, type Datum } from '@/lib/geo/datums';
import { isRefusal, type Problem } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';

/** The answers to what a file leaves open. */
export type ReadingOptions = Partial<
  Record<
    'kind' | 'powerUnit' | 'powerIs' | 'gainUnit' | 'datum' | 'registerDatum' | 'dateOrder' | 'encoding' | 'sheet',
    string
  >
>;

export type Reading = ReadOptions & { registerDatum?: Datum };

/** Each value that is not understood is added to `problems`. */
export function readingOptions(given: ReadingOptions & { register?: string }, problems: Problem[]): Reading {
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
  const datum = datumMentioned(given.datum ?? '') ?? pick('--datum', given.datum, DATUMS);
  // Degrees do not show their datum, and a register is often an export in WGS84.
  if (datum === 'pulkovo1942' && given.register !== undefined && given.registerDatum === undefined)
    problems.push({ code: 'station-register-datum' });
  return {
    values: { kind: pick('--kind', given.kind, STATION_KINDS) },
    powerUnit: pick('--power-unit', given.powerUnit, POWER_UNITS),
    powerIs: powerIs === 'transmitter' ? 'transmitter_power' : powerIs,
    gainUnit: pick('--gain-unit', given.gainUnit, GAIN_UNITS),
    datum,
    registerDatum: datumMentioned(given.registerDatum ?? '') ?? pick('--register-datum', given.registerDatum, DATUMS),
    dateOrder: pick('--date-order', given.dateOrder, DATE_ORDERS),
    encoding: pick('--encoding', given.encoding?.replace(/^cp-?/i, 'windows-'), ENCODINGS),
    sheet: given.sheet,
  };
}

/** The answers hold for the register too, but for the sheet, and for a code page that its own text shows. */
export async function registerRows(
  bytes: Uint8Array,
  file: string,
  reading: Reading,
  words: Words,
  sheet?: string,
): Promise<SourceRow[]> {
  const options = {
    ...reading,
    sheet,
    datum: reading.registerDatum ?? reading.datum,
    onIgnored: (ignored: Ignored) => reportIgnored(file, ignored, words),
  };
  try {
    return await registerFileRows(bytes, file, { ...options, encoding: undefined });
  } catch (error) {
    if (!isRefusal(error) || !reading.encoding) throw error;
    return registerFileRows(bytes, file, options);
  }
}

export function reportIgnored(file: string, { ignoredColumns, ignoredSheets }: Ignored, words: Words): void {
  for (const [key, names] of [
    ['reading.ignoredColumns', ignoredColumns],
    ['reading.ignoredSheets', ignoredSheets],
  ] as const) {
    if (!names) continue;
    const message = words.t(key, { count: names.length, names: names.join('; ') });
    console.error(words.t('check.table.inFile', { file, message }));
  }
}
