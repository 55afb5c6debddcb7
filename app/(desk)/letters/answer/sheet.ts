import { z } from 'zod';
import { typedLimits } from '@/app/_stations/typed-limits';
import { LIMIT_NAMES, type Limits } from '@/lib/compliance/limits';
import type { Station } from '@/lib/compliance/station';
import type { Status } from '@/lib/procedures/request';

export const OUTCOMES = ['agree', 'object'] as const;
export const TEXTS = ['conditions', 'calculations', 'counterProposal', 'theirId'] as const;
const CELLS = [...LIMIT_NAMES, ...TEXTS] as const;
export type Cell = (typeof CELLS)[number];

const outcome = z.enum(OUTCOMES).optional();
const cells = z.partialRecord(z.enum(CELLS), z.string());
const station = z.record(z.string(), z.unknown()).optional();

const answerSchema = z.object({
  outcome,
  /** As typed, so that a half-typed figure is kept too. */
  cells,
  /** Counter-proposed characteristics. */
  station,
  /** The row of their table from which it was read. */
  original: z.object({ row: z.number(), cells: z.array(z.string()), headings: z.array(z.string()) }).optional(),
  /** What the officer has yet to look at. */
  doubts: z.array(z.string()).optional(),
  /** What the last draft put in, which the next may replace, and what else it found. */
  drafted: z.object({ outcome, cells, station, notes: z.array(z.string()) }).optional(),
});
export type Answer = z.infer<typeof answerSchema>;
export const NO_ANSWER: Answer = { cells: {} };

export const sheetSchema = z.object({
  /** The fields that a letter has once, by name. */
  head: z.record(z.string(), z.string()),
  references: z.array(z.string()),
  /** By `keyOf`. */
  answers: z.record(z.string(), answerSchema),
  /** Rows of their table that belong to no assignment yet. */
  unmatched: z.array(answerSchema),
  /** The text round their table, which may hold conditions for all. */
  notes: z.array(z.string()).optional(),
});
/** A letter while it is being entered. */
export type Sheet = z.infer<typeof sheetSchema>;
export type Answers = Sheet['answers'];
export type ChangeSheet = (change: (sheet: Sheet) => Sheet) => void;

/** An assignment that the letter may answer. */
export interface Row {
  key: string;
  reference: string;
  id: string;
  theirId?: string;
  status: Status;
  station: Station;
}

export interface ListedRequest {
  reference: string;
  version: number;
  rows: Row[];
}

export function keyOf({ reference, id }: Pick<Row, 'reference' | 'id'>): string {
  return `${reference} ${id}`;
}

type Said = Partial<Record<(typeof TEXTS)[number], string>> & { limits?: Limits };

export function cellsOf(said: Said): Answer['cells'] {
  const entries = [
    ...TEXTS.map((name) => [name, said[name]] as const),
    ...LIMIT_NAMES.map((name) => [name, said.limits?.[name]?.toString()] as const),
  ];
  return Object.fromEntries(entries.filter(([, text]) => text));
}

export function isFilled({ outcome, cells, station }: Answer): boolean {
  return Boolean(outcome || station || Object.values(cells).some((text) => text.trim()));
}

type Given = Record<'reference' | 'id' | 'outcome', string> & Record<string, unknown>;

/** Terms that do not fit the outcome go too, and are refused: to drop them could widen a consent. */
export function givenAnswer({ reference, id }: Row, { outcome, cells, station }: Answer): Given {
  const texts = Object.fromEntries(TEXTS.map((name) => [name, cells[name]?.trim() || undefined]));
  return { reference, id, outcome: outcome ?? '', ...texts, limits: typedLimits((name) => cells[name]), station };
}

export type Sum = Record<'agreed' | 'limited' | 'refused' | 'unanswered', number>;

export function sumOf(rows: Row[], answers: Answers): Sum {
  const sum = { agreed: 0, limited: 0, refused: 0, unanswered: 0 };
  for (const { key } of rows) {
    const { outcome, cells } = answers[key] ?? NO_ANSWER;
    sum[outcome === 'agree' ? 'agreed' : outcome === 'object' ? 'refused' : 'unanswered']++;
    if (outcome === 'agree' && LIMIT_NAMES.some((name) => cells[name]?.trim())) sum.limited++;
  }
  return sum;
}
