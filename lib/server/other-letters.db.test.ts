import { expect, test } from 'vitest';
import { day } from '@/lib/procedures/request/testing/files';
import { stationOf } from './access/testing/table';
import { fileReport } from './cases/interference/file-report';
import { recordReportStep } from './cases/interference/record-step';
import { reportOf } from './cases/interference/testing/reports';
import { addActor, openOffice, RUSSIA } from './jobs/testing/office';
import { answerPreliminary } from './cases/preliminary/answer';
import { proposePreliminary } from './cases/preliminary/propose';

const office = openOffice();

test('the answer to an interference report cites its sender’s letters', async () => {
  const { reference } = await fileReport(office.officer, reportOf({ reportingParty: 'RUS', letter: 'R-5' }));
  await recordReportStep(office.officer, reference, { type: 'persists', text: 'Still there', letter: 'R-6' });
  await recordReportStep(office.officer, reference, { type: 'answer', text: 'Switched off' });
  await office.work(-3);
  const [{ subject, text }] = office.mailsTo(RUSSIA);
  expect(subject).toBe(`R-5: Action taken on harmful interference (our file ${reference})`);
  expect(text).toContain('Your letter: R-5\nYour last letter: R-6');
});

test('a step in the other side’s preliminary coordination cites the letter that proposed it', async () => {
  const operator = await addActor('LVA', 'operator', 'Alfa');
  const { reference } = await proposePreliminary(office.officer, {
    proposingOperator: 'Vostok',
    counterpartOperator: 'Alfa',
    letter: 'R-9',
    on: day(-9),
    stations: [stationOf('RUS')],
  });
  await answerPreliminary(operator, reference, { type: 'accept' });
  await office.work(-3);
  const [{ subject, text }] = office.mailsTo(RUSSIA);
  expect(subject).toMatch(new RegExp(`^Preliminary coordination R-9 .*\\(our file ${reference}\\)$`));
  expect(text).toContain('Your letter: R-9 of 22 February 2025');
  expect(text.replace(new RegExp(`our file ${reference}`, 'gi'), '')).not.toContain(reference);
});
