import { expect, onTestFinished, test, vi } from 'vitest';
import { openTable } from '@/lib/formats/table/open-table';
import { codeOf, refusalOf } from '@/lib/i18n/testing/refusal';
import { StationFileReader } from './file-reader';
import { problemOf } from './question-problem';
import { readTable } from './read-table';
import { statedRadius } from './stated-radius';

const job = { choices: {}, setting: { party: 'LVA' }, memory: {} };
const withColumns = (headings, cells) => `id;kind;latitude;longitude;${headings}\nA;base;56,5;27,3;${cells}`;

test.for([
  ['import-no-position', 'id;kind;name\nA;base;Ludza'],
  ['import-ask-kind', 'id;latitude;longitude\nA;56,5;27,3'],
  ['import-ask-encoding', Buffer.from(withColumns('name', '\xe0'), 'latin1')],
  ['import-ask-meaning', withColumns('EIRP per carrier before the upgrade', '56')],
  ['import-ask-powerUnit', withColumns('EIRP', '26')],
  ['import-ask-powerIs', withColumns('Power (dBm)', '46')],
  ['import-ask-gainUnit', withColumns('Tx power (dBm);Gain', '46;15')],
  ['import-ask-datum', 'id;kind;x;y\nA;base;270000;720000'],
  ['import-ask-dateOrder', withColumns('in_use_on', '03/04/2019')],
])('no rows leave the browser while it must say %s', async ([expected, content]) => {
  const file = new File([content], 'plan.csv');
  const table = await openTable(Buffer.from(content), file.name, { anyHeader: true });
  const { preview, rows } = await readTable(table, { ...job, file });
  expect([preview.questions.map(problemOf).map(codeOf), rows]).toEqual([[expected], undefined]);
});

test.for(['-1', 'five', '5 km', '100000'])('%s is no service radius', async (text) => {
  expect(await refusalOf(() => statedRadius(text))).toBe('invalid check-bad-radius');
});

test.for([
  ['import-stopped', (reader) => reader.close()],
  ['import-reader-failed', (_, worker) => worker.onerror()],
])('a form that waits for a reading is told %s', async ([expected, interrupt]) => {
  const worker = { postMessage: vi.fn(), terminate: vi.fn() };
  vi.stubGlobal('Worker', function () {
    return worker;
  });
  onTestFinished(() => void vi.unstubAllGlobals());
  const reader = new StationFileReader(new File(['id'], 'plan.csv'), vi.fn());
  reader.read(job);
  const settled = reader.settled();
  interrupt(reader, worker);
  expect(codeOf((await settled).problem)).toBe(expected);
  expect(worker.terminate).toHaveBeenCalledOnce();
});
