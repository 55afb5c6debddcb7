import type { MapStation } from '@/app/_map/map-station';
import type { Column } from '@/lib/formats/columns';
import type { RejectedRow, StationDefaults } from '@/lib/formats/read-records';
import type { ColumnMapping, DateOrder, Encoding, Question, Sheet } from '@/lib/formats/table';
import type { Datum } from '@/lib/geo/datums';
import type { Problem } from '@/lib/i18n/problem';
import type { ColumnReading, RememberedLayout } from '@/lib/server/layouts/layout';

/** What holds for every file with the same headings, and is remembered for them. */
export interface Layout {
  columns: ColumnMapping[];
  datum?: Datum;
  dateOrder?: DateOrder;
}

/** Choices that differ from what a file says by itself, with columns by their index. */
export interface LayoutChanges extends Omit<Layout, 'columns'> {
  columns: Record<number, ColumnReading>;
}

/** What was remembered for a file's headings. */
export interface Recalled extends Pick<RememberedLayout, 'by' | 'on' | 'mayForget'> {
  used: LayoutChanges;
  /** The file says otherwise, so these are used only if the user says so. */
  contested: LayoutChanges;
}

/** The reader's questions, and those that only a page can put. */
export interface PageQuestion extends Omit<Question, 'answer'> {
  answer: Question['answer'] | 'party' | 'memory';
}

/** All that the user has said about one file. */
export interface Choices {
  sheet?: string;
  encoding?: Encoding;
  layout?: Layout;
  fill?: Partial<Record<Column, string>>;
  /** Cells typed anew, by the index of the row and then of the column. `FIGURES` follow the file's columns. */
  mends?: Record<number, Record<number, string>>;
  /** The mended rows that had only lacked a figure. */
  completed?: number[];
  /** The user has settled what the remembered layout contests, or does without it, though it may still be kept. */
  memory?: 'settled' | 'unused' | 'unforgotten';
}

/** What the page says about the file. */
export interface Setting extends Pick<StationDefaults, 'party' | 'acceptOutsideTerritory'> {
  forRegister?: boolean;
  /** The page has a service radius for the stations that give none. */
  radiusStated?: boolean;
}

export interface FaultyRow extends Pick<RejectedRow, 'row' | 'sheet' | 'id'> {
  index: number;
  /** Empty once the row is mended. */
  problems: Problem[];
  cells: string[];
  /** The indexes of the columns at fault. */
  atFault: number[];
  /** The indexes of the columns that would give a missing figure. */
  missing: number[];
}

/** Small whatever the file's size, but for the points: the rows stay in the worker. */
export interface Preview {
  sheets: Sheet[];
  encoding?: Encoding;
  headingsKey: string;
  layout: Layout;
  /** The columns as the file alone makes them. */
  guessed: ColumnMapping[];
  recalled?: Recalled;
  /** For each column, the first different values. */
  samples: string[][];
  /** The headings of the columns that hold something and are not read. */
  unread: string[];
  questions: PageQuestion[];
  /** What a verdict needs and no column gives. */
  lacking: Column[];
  counts: { stations: number; faulty: number; incomplete: number; warnings: number };
  faulty: FaultyRow[];
  incomplete: FaultyRow[];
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
  memory: Record<string, RememberedLayout>;
  /** The headings of the added columns, in the user's language. */
  labels?: Partial<Record<Column, string>>;
}

export type Answer = { progress: ReadingProgress } | Omit<ReadingState, 'progress'>;

export interface PartProps {
  preview: Preview;
  choices: Choices;
  onChoose: (changes: Choices) => void;
}
