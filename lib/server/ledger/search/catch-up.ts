import { textOfFile } from '@/lib/formats/file-text';
import { db, inTransaction, type Transaction } from '../../database/client';
import { readBlob } from '../../files/blobs';
import { log } from '../../platform/log';
import { sweepSoon } from '../../platform/queue';
import { indexCase, indexNote } from './index-case';
import { indexEntries } from './index-entries';
import { readPdf } from './read-pdf';
import { insertRows, rowsOfText } from './rows';

const LONGEST_TURN_MS = 10_000;

/** It also waits for an act of a request, which is stored under the request's own lock. */
async function awaitActs(tx: Transaction, caseId: string | null): Promise<void> {
  await tx.$queryRaw`SELECT 1 FROM "Case" WHERE id = ${caseId} FOR UPDATE`;
}

/** Indexes the cases that a migration marked, and the register entries that have changed. */
export async function fillSearch(): Promise<void> {
  for (const { id, reference } of await db().case.findMany({ where: { lacksSearch: true } }))
    await inTransaction(async (tx) => {
      await awaitActs(tx, id);
      await indexCase(tx, id);
      for (const note of await tx.note.findMany({ where: { caseId: id } })) await indexNote(tx, note);
      await tx.case.update({ where: { id }, data: { lacksSearch: false } });
    }).catch((error: unknown) => log.error({ err: error, reference }, 'A case could not be indexed'));
  await inTransaction((tx) => indexEntries(tx)).catch((error: unknown) =>
    log.error({ err: error }, 'The register could not be indexed'),
  );
}

/** Reads the attachments that were too heavy for their act's transaction, and leaves to the next sweep what would hold this one up. */
export async function readAttachments(): Promise<void> {
  const endMs = performance.now() + LONGEST_TURN_MS;
  for (;;) {
    const files = await db().searchRow.findMany({ where: { unread: { not: null } }, take: 50 });
    const [first] = files;
    if (!first?.unread) return;
    if (performance.now() > endMs) return sweepSoon(db());
    const sha256 = first.unread;
    const text = await textOfFile(first.text, await readBlob(sha256), readPdf).catch((error: unknown) => {
      log.info({ err: error, sha256 }, 'An attachment could not be read, and is found by its name alone');
      return '';
    });
    for (const file of files.filter(({ unread }) => unread === sha256))
      await inTransaction(async (tx) => {
        await awaitActs(tx, file.caseId);
        // Its act may have been voided meanwhile.
        const { count } = await tx.searchRow.updateMany({ where: { id: file.id }, data: { unread: null } });
        if (count > 0) await insertRows(tx, rowsOfText({ ...file, entryId: undefined }, text));
      });
  }
}
