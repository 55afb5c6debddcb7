import { describe, expect, test } from 'vitest';
import { day, noon } from '@/lib/procedures/request/testing/files';
import { stationOf } from '../../access/testing/table';
import { addActor, openOffice, RUSSIA } from '../../jobs/testing/office';
import { getMail, listOutbox, stoppedLetters } from '../../mail/outbox';
import { moveClockTo } from '../../platform/clock';
import { fileReport } from '../interference/file-report';
import { recordReportStep } from '../interference/record-step';
import { reportOf } from '../interference/testing/reports';
import { correctCase } from '../kinds';
import { answerPreliminary } from '../preliminary/answer';
import { proposePreliminary } from '../preliminary/propose';
import { previewAnew, writeAnew } from './write-anew';

const office = openOffice();
const correct = (reference, corrects, change) =>
  correctCase(office.officer, reference, { corrects, reason: 'Slip', ...change });
const sent = async () => (await office.work(1)).filter(({ recipients }) => recipients.includes(RUSSIA));
const tasks = async () => (await stoppedLetters(office.officer)).filter(({ awaitsOfficer }) => awaitsOfficer);
const theirs = { letter: 'R-1', on: day(-3) };

/** In each, Russia's letter R-1 opens the case, and the letter L-1 of the officer's last entry waits. */
async function preliminary() {
  const alfa = await addActor('LVA', 'operator', 'Alfa');
  const proposal = { proposingOperator: 'Gamma', counterpartOperator: 'Alfa', stations: [stationOf('RUS')], ...theirs };
  const { reference } = await proposePreliminary(office.officer, proposal);
  await answerPreliminary(alfa, reference, { type: 'accept', on: day(-2) });
  return { reference, ...(await answerPreliminary(office.officer, reference, { type: 'approve', letter: 'L-1' })) };
}
async function report() {
  const { reference } = await fileReport(office.officer, reportOf({ reportingParty: 'RUS', ...theirs }));
  const answer = { type: 'answer', text: 'Lowered', letter: 'L-1' };
  return { reference, ...(await recordReportStep(office.officer, reference, answer)) };
}

describe.each([preliminary, report].map((open) => [open.name, open]))('the waiting letter of a %s', (_, opening) => {
  const open = () => (moveClockTo(noon(0)), opening());

  test('is stopped by a correction, stands on the desk, and is written anew once', async () => {
    const { reference, number } = await open();
    await correct(reference, number, { replacement: { letter: 'L-2' } });
    expect(await sent()).toEqual([]);
    const [{ id, stop }] = await tasks();
    expect(stop).toMatchObject({ code: 'corrected', owed: [reference] });

    const { version, text } = await previewAnew(office.officer, id);
    expect(text).toContain('L-2');
    await expect(writeAnew(office.officer, id, { version: version - 1 })).rejects.toThrow('file-changed');
    const written = await writeAnew(office.officer, id, { version, paragraph: 'With regrets' });
    await expect(writeAnew(office.officer, id)).rejects.toThrow('mail-nothing-owed');
    expect(await tasks()).toEqual([]);
    expect((await getMail(office.officer, id)).replacedBy).toBe(written.id);
    const [mail, ...more] = await sent();
    expect(more).toEqual([]);
    expect(mail.text).toMatch(/L-2[^]*With regrets/);
    expect(mail.text).not.toContain('L-1');
  });

  test('is stopped when a letter that it cites is corrected, and goes if that correction is voided', async () => {
    const { reference, number } = await open();
    await correct(reference, 1, { replacement: { letter: 'R-9' } });
    expect(await tasks()).toMatchObject([{ stop: { code: 'record-changed' } }]);
    await correct(reference, number + 1, { voids: true });
    expect(await tasks()).toEqual([]);
    expect(await sent()).toHaveLength(1);
  });

  test('is owed again when the new letter is outdated too, and not once its act is void', async () => {
    const { reference, number } = await open();
    await correct(reference, number, { replacement: { letter: 'L-2' } });
    const { id } = await writeAnew(office.officer, (await tasks())[0].id);
    await correct(reference, number, { replacement: { letter: 'L-3' } });
    expect(await tasks()).toMatchObject([{ id }]);
    await correct(reference, number, { voids: true });
    expect(await tasks()).toEqual([]);
    expect(await sent()).toEqual([]);
  });
});

test("a report's letter that is corrected to go by fax is written anew for printing", async () => {
  const { reference, number } = await report();
  await correct(reference, number, { replacement: { channel: 'fax' } });
  await writeAnew(office.officer, (await tasks())[0].id);
  expect(await sent()).toEqual([]);
  const { items } = await listOutbox(office.officer, { kind: 'letter' });
  expect(items.map(({ obstacle }) => obstacle).sort()).toEqual(['on-paper', 'stopped']);
});
