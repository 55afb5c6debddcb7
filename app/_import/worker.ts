import { openTable, type Table } from '@/lib/formats/table';
import { isRefusal } from '@/lib/i18n/problem';
import type { Answer, Job } from './preview';
import { readTable } from './read-table';

let opened: { key: string; table: Table } | undefined;

const answer = (message: Answer): void => postMessage(message);

/** A worker serves one file, which is opened again only for another sheet or encoding. */
async function tableOf({ file, choices: { sheet, encoding } }: Job): Promise<Table> {
  const key = JSON.stringify([sheet, encoding]);
  if (opened?.key !== key) {
    answer({ progress: { stage: 'opening' } });
    const bytes = new Uint8Array(await file.arrayBuffer());
    opened = { key, table: await openTable(bytes, file.name, { sheet, encoding, anyHeader: true }) };
  }
  return opened.table;
}

/** A bar that flashed at every mended cell would move the page under the pointer. */
const LONG_TABLE_ROWS = 5000;

addEventListener('message', async ({ data: job }: MessageEvent<Job>) => {
  try {
    answer(
      await readTable(await tableOf(job), job, (done, total) => {
        if (total > LONG_TABLE_ROWS) answer({ progress: { stage: 'reading', share: done / total } });
      }),
    );
  } catch (error) {
    answer({ problem: isRefusal(error) ? error.problems[0] : { code: 'import-reader-failed' } });
  }
});
