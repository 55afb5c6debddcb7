import { createHash } from 'node:crypto';
import { isPacked, plainTextOf } from '@/lib/formats/file-text';
import type { Transaction } from '../../database/client';
import type { Note } from '../../database/generated/client';
import { sweepSoon } from '../../platform/queue';
import { piecesOfCase, piecesOfFiles } from './case-pieces';
import { indexEntries } from './index-entries';
import { insertRows, rowsOfText, type NewRow, type Piece } from './rows';

/** Plain text up to this size is read with its act. Anything else is left to the worker. */
const AT_ONCE_BYTES = 256 * 1024;

function rowOf(caseId: string, piece: Piece): NewRow {
  const { field, text, label, audience, letterId, noteId, unread } = piece;
  const said = JSON.stringify([caseId, field, text, label, audience, letterId, noteId, unread]);
  const id = createHash('sha256').update(said).digest('base64url').slice(0, 24);
  return { ...piece, id, origin: id, caseId };
}

async function add(tx: Transaction, rows: NewRow[]): Promise<void> {
  const ready: NewRow[][] = [];
  let isLeftToWorker = false;
  for (const row of rows) {
    const [small] = row.unread
      ? await tx.$queryRaw<{ content: Uint8Array }[]>`
          SELECT content FROM "Blob" WHERE sha256 = ${row.unread} AND octet_length(content) <= ${AT_ONCE_BYTES}`
      : [];
    const isRead = small !== undefined && !isPacked(small.content);
    ready.push(isRead ? [{ ...row, unread: null }, ...rowsOfText(row, plainTextOf(small.content))] : [row]);
    isLeftToWorker ||= Boolean(row.unread) && !isRead;
  }
  await insertRows(tx, ready.flat());
  if (isLeftToWorker) await sweepSoon(tx);
}

/** Brings the search in line with the record that `tx` sees. The case must be locked, or new. */
export async function indexCase(tx: Transaction, caseId: string): Promise<void> {
  const { reference, pieces } = await piecesOfCase(tx, caseId);
  const wanted = new Map(pieces.map((piece) => rowOf(caseId, piece)).map((row) => [row.id, row]));
  const held = await tx.$queryRaw<{ origin: string }[]>`
    SELECT DISTINCT origin FROM "SearchRow" WHERE "caseId" = ${caseId} AND "noteId" IS NULL`;
  const outdated = held.flatMap(({ origin }) => (wanted.delete(origin) ? [] : origin));
  if (outdated.length > 0)
    await tx.$executeRaw`DELETE FROM "SearchRow" WHERE "caseId" = ${caseId} AND origin = ANY(${outdated})`;
  await add(tx, [...wanted.values()]);
  await indexEntries(tx, reference);
}

export async function indexNote(tx: Transaction, { id, caseId, party, text, attachments }: Note): Promise<void> {
  const pieces: Piece[] = [{ field: 'note', text, audience: [party] }, ...piecesOfFiles(attachments, [party])];
  await add(
    tx,
    pieces.map((piece) => rowOf(caseId, { ...piece, noteId: id })),
  );
}
