import { getCaseFile } from '../../cases/files';
import { fileReport, previewReport } from '../../cases/interference/file-report';
import { listReports } from '../../cases/interference/list-reports';
import { previewReportStep, recordReportStep } from '../../cases/interference/record-step';
import { getReport } from '../../cases/interference/stored-report';
import { reportOf } from '../../cases/interference/testing/reports';
import { LVA_OFFICERS, OFFICERS, row, RUS_OFFICERS, STAFF, stationOf } from './table';

export const secrets = { 'secret-interference': STAFF };

const world = {};

export async function prepare(users) {
  const station = stationOf('LVA', { name: 'secret-interference', operator: 'Alfa' });
  world.reference = (await fileReport(users['RUS officer'], reportOf({ station }))).reference;
  await recordReportStep(users['LVA officer'], world.reference, { type: 'answer', text: 'secret-interference' });
  world.pdf = (await getReport(users['LVA officer'], world.reference)).chain[0].letters[0].files[0].sha256;
}

const step = (operation, type, may) =>
  row(operation, type, (user) => operation(user, world.reference, { type, text: 'x' }), may, STAFF);

export const rows = [
  row(fileReport, 'for Latvia', (user) => fileReport(user, reportOf({ reportingParty: 'LVA' })), LVA_OFFICERS),
  row(previewReport, 'their own', (user) => previewReport(user, reportOf()), OFFICERS),
  row(listReports, 'all', listReports, STAFF),
  row(getReport, 'a report', (user) => getReport(user, world.reference), STAFF, STAFF),
  row(getCaseFile, 'its PDF', (user) => getCaseFile(user, world.reference, world.pdf), STAFF, STAFF),
  row(getCaseFile, 'another file', (user) => getCaseFile(user, world.reference, '0'.repeat(64)), [], []),
  step(previewReportStep, 'answer', LVA_OFFICERS),
  step(recordReportStep, 'answer', LVA_OFFICERS),
  step(recordReportStep, 'persists', RUS_OFFICERS),
  step(recordReportStep, 'close', RUS_OFFICERS),
];
