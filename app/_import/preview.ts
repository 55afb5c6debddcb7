import type { MapStation } from '@/app/_map/map-station';
import type { Column } from '@/lib/exchange/columns';
import type { RejectedRow, StationDefaults } from '@/lib/exchange/read-records';
import type { ColumnMapping, DateOrder, Encoding, Question, Sheet } from '@/lib/exchange/table';
import type { Datum } from '@/lib/geo/datums';
import type { Problem } from '@/lib/i18n/problem';

/** What holds for every file with the same headings, and is remembered for them. */
export interface Layout {
  columns: ColumnMapping[];
  datum?: Datum;
  dateOrder?: DateOrder;
}

/** All that the user has said about one file. */
export interface Choices {
  sheet?: string;
  encoding?: Encoding;
  layout?: Layout;
  fill?: Partial<Record<Column, string>>;
  /** Cells typed anew, by the index of the row and then of the column. */
  mends?: Record<number, Record<number, string>>;
}

/** What the page says about the file. */
export interface Setting extends Pick<StationDefaults, 'party' | 'acceptOutsideTerritory'> {
  forRegister?: boolean;
}

export interface FaultyRow extends Pick<RejectedRow, 'row' | 'sheet' | 'id'> {
  index: number;
  /** Empty once the row is mended. */
  problems: Problem[];
  cells: string[];
  /** The indexes of the columns at fault. */
  atFault: number[];
}

/** Small whatever the file's size, but for the points: the rows stay in the worker. */
export interface Preview {
  sheets: Sheet[];
  encoding?: Encoding;
  headingsKey: string;
  layout: Layout;
  /** Where the layout is a remembered one: the columns in which it differs from what the headings say. */
  remembered?: ColumnMapping[];
  /** For each column, the first different values. */
  samples: string[][];
  /** The headings of the columns that hold something and are not read. */
  unread: string[];
  questions: Question[];
  /** What a verdict needs and no column gives. */
  lacking: Column[];
  counts: { stations: number; faulty: number; warnings: number };
  faulty: FaultyRow[];
  warnings: RejectedRow[];
  points: MapStation[];
}

export interface ReadingProgress {
  stage: 'opening' | 'reading';
  share?: number;
}

export interface ReadingState {
  progress?: ReadingProgress;
  problem?: Problem;
  preview?: Preview;
  /** For the server. There are none while a question is open. */
  rows?: File;
}

export interface Job {
  file: File;
  choices: Choices;
  setting: Setting;
  memory: Record<string, Layout>;
}

export type Answer = { progress: ReadingProgress } | Omit<ReadingState, 'progress'>;

export interface PartProps {
  preview: Preview;
  choices: Choices;
  onChoose: (changes: Choices) => void;
}
