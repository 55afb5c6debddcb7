import type { Party } from '@/lib/arrangement/party';
import { keysOf } from '@/lib/wording/search-keys';
import type { Transaction } from '../../database/client';

/** Where a text stands, and how much a match there counts. */
export const WEIGHTS = {
  reference: 20,
  /** That of an imported case in the unit's own books. */
  ownNumber: 18,
  theirReference: 16,
  letter: 16,
  theirId: 12,
  station: 10,
  subject: 8,
  operator: 8,
  conditions: 6,
  note: 6,
  fileName: 6,
  text: 4,
  file: 2,
  /** Of a letter that Borderband worded. It may name other cases, so it finds the letter alone. */
  heading: 4,
  /** The case of a letter or of a register entry. */
  case: 4,
} as const;
export type Field = keyof typeof WEIGHTS;

/** A Party's name stands for its staff. */
export const AUDIENCE = {
  operatorWithId: (id: string): string => `operator ${id}`,
  operatorNamed: (party: Party, name: string): string => `${party} operator ${name}`,
  /** Whichever operator owns the register entry. */
  owner: 'owner',
};

export interface Piece {
  field: Field;
  text: string;
  label?: string | null;
  audience: string[];
  letterId?: string | null;
  noteId?: string | null;
  unread?: string | null;
}

export type NewRow = Piece & { id: string; origin: string; caseId?: string | null; entryId?: string };

const ROWS_AT_ONCE = 500;

export async function insertRows(tx: Transaction, rows: NewRow[]): Promise<void> {
  for (let at = 0; at < rows.length; at += ROWS_AT_ONCE) {
    const batch = rows.slice(at, at + ROWS_AT_ONCE).map((row) => {
      // Postgres takes neither a NUL nor half a surrogate pair.
      const text = row.text.toWellFormed().replace(/\p{Cc}/gu, ' ');
      return { ...row, text, weight: WEIGHTS[row.field], words: keysOf(text).join(' ') };
    });
    await tx.$executeRaw`
      INSERT INTO "SearchRow" SELECT * FROM jsonb_populate_recordset(NULL::"SearchRow", ${JSON.stringify(batch)}::jsonb)
      ON CONFLICT DO NOTHING`;
  }
}

/** A file's text in parts that end between words, each short enough to take a snippet from. */
export function rowsOfText(file: Omit<NewRow, 'field'>, text: string): NewRow[] {
  const parts = text.replace(/\s+/g, ' ').match(/\S.{0,2999}(?= |$)|\S{1,3000}/g) ?? [];
  return parts.map((part, at) => ({
    ...file,
    ...{ id: `${file.id}/${at}`, field: 'file', label: file.text, text: part, unread: null },
  }));
}
