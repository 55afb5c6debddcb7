import { createElement } from 'react';
import { prerender } from 'react-dom/static';
import { expect, test, vi } from 'vitest';
import { refusalOf, withCodesSaid } from '@/lib/i18n/testing/refusal';
import { wordsFor } from '@/lib/i18n/words';
import { stationOf } from '@/lib/server/access/testing/table';
import { ATTACHMENTS_TOGETHER_MB, BYTES_PER_MB, LARGEST_ATTACHMENT_MB } from '@/lib/server/files/limits';
import { openOffice } from '@/lib/server/jobs/testing/office';
import { enterPaperFile } from '@/lib/server/cases/paper/enter-paper-file';
import { UploadForm } from './(desk)/library/upload-form';
import { readPoints } from './(desk)/requests/[reference]/act/points';
import { withPaperInput } from './(desk)/requests/paper/paper-input';
import { attachmentsOf } from './_server/action';
import { attachmentFaults } from './_ui/attachments-field';
import { useWords, WordsProvider } from './_ui/words';

const office = openOffice();

function formOf(fields) {
  const form = new FormData();
  for (const [name, values] of Object.entries(fields)) for (const value of [values].flat()) form.append(name, value);
  return form;
}

/** Files that are each within the limit, and together over it. */
function tooMuch() {
  const file = new File([Buffer.alloc(LARGEST_ATTACHMENT_MB * BYTES_PER_MB)], 'scan.pdf');
  return Array(Math.floor(ATTACHMENTS_TOGETHER_MB / LARGEST_ATTACHMENT_MB) + 1).fill(file);
}

test('the form of a paper file needs stations, an act and its day', async () => {
  const { officer } = office;
  const enter = (fields) =>
    refusalOf(
      withPaperInput(formOf({ requestingParty: 'LVA', ...fields }), officer, wordsFor(), (input) =>
        enterPaperFile(officer, input),
      ),
    );
  const file = new File([JSON.stringify([stationOf('LVA')])], 'plan.json');
  expect(await enter({})).toBe('invalid check-no-file');
  expect(await enter({ file })).toBe('invalid paper-no-acts');
  const act = { rows: '0', 'acts.0.type': 'send', 'acts.0.channel': 'fax', 'acts.0.letter': 'L-1' };
  expect(await enter({ file, ...act })).toBe('invalid paper-needs-day');
});

test.for(['Tower; 56.5', 'Tower; 27.5; 56.5', 'Tower; 56.5; 27.5; high'])('%s is no point to protect', async (text) => {
  expect(await refusalOf(() => readPoints(text))).toBe('invalid study-bad-point');
});

test('attachments may be neither empty nor too large together', async () => {
  expect(await refusalOf(attachmentsOf(formOf({ attachments: new File([], 'scan.pdf') })))).toBe(
    'invalid attachment-empty',
  );
  const faults = () => attachmentFaults(formOf({ attachments: tooMuch() }), wordsFor());
  expect(await withCodesSaid(faults)).toMatchObject([[{ field: 'attachments' }], 'attachments-too-large']);
});

test('the library’s form does not send more than the server takes', async () => {
  const action = vi.fn();
  let send, words;
  function Probe() {
    words = useWords();
    send = UploadForm({ action }).props.action;
  }
  const render = () => prerender(createElement(WordsProvider, { locale: 'en' }, createElement(Probe)));
  await render();
  const answer = await withCodesSaid(() => render().then(() => send(formOf({ files: tooMuch() }))), words);
  expect(answer).toMatchObject([{ faults: [{ field: 'files' }] }, 'library-upload-too-large']);
  expect(action).not.toHaveBeenCalled();
});
