import { type Advice, type AdviceOption } from '@/lib/compliance/advice';
import { describeObstacles, describeOption } from '@/lib/wording/advice';
import type { Words } from '@/lib/i18n/words';
import { COLUMN_FIELDS, COLUMNS, toRecord, type Column, type StationRecord } from '@/lib/formats/columns';

interface ReportedOption extends Pick<AdviceOption, 'means' | 'costs' | 'verdict'> {
  /** Null for a column to be emptied. */
  changes: Partial<Record<Column, string | number | number[] | null>>;
  station: StationRecord;
  message: string;
}

/** Advice as the command prints it and the API answers. Stations are in columns' names, so they can be sent back. */
export interface AdviceReport extends Omit<Advice, 'options'> {
  options: ReportedOption[];
  /** Why there is no option. */
  messages: string[];
}

export function adviceReport(advice: Advice, words: Words): AdviceReport {
  const options = advice.options.map((option): ReportedOption => {
    const station = toRecord(option.station);
    const changed = COLUMNS.filter((column) => COLUMN_FIELDS[column] in option.changes);
    const changes = Object.fromEntries(changed.map((column) => [column, station[column] ?? null]));
    return { ...option, changes, station, message: describeOption(option, words) };
  });
  return { ...advice, options, messages: describeObstacles(advice, words) };
}
