import { readStationRecords } from '@/lib/formats';
import { wordsFor } from '@/lib/i18n/words';
import { exportKeptCheck } from '../../checks/kept/export';
import { readKeptCheck, runAndKeep } from '../../checks/kept/results';
import * as saved from '../../checks/kept/saved';
import { keepWork, recallWork } from '../../checks/kept/work';
import { EVERYBODY, LVA_OFFICERS, LVA_STAFF, row, stationOf } from './table';

export const secrets = { 'CHECK-OF-OFFICE': LVA_STAFF, 'CHECK-OF-ALFA': ['Alfa'], 'WORK-IN-HAND': ['LVA officer'] };

const { stations } = readStationRecords([stationOf('LVA')]);
const check = { stations, rejected: [], flagged: [], amendments: [], fileName: 'plan.csv' };
const reading = { file: { name: 'plan.csv', size: 1, lastModified: 0 }, choices: {}, stated: {} };
const ids = {};

export async function prepare(users) {
  const save = async (user, name) =>
    saved.saveCheck(user, { name, checkId: (await runAndKeep(user, check)).id, reading }, new Uint8Array(1));
  ids.office = (await save(users['LVA officer'], 'CHECK-OF-OFFICE')).id;
  ids.alfa = (await save(users.Alfa, 'CHECK-OF-ALFA')).id;
  ids.unsaved = (await runAndKeep(users['LVA officer'], check)).id;
  await keepWork(users['LVA officer'], 'station', { typed: { name: 'WORK-IN-HAND' } });
}

const onSaved = (operation, run = operation, may = LVA_STAFF) => [
  row(operation, "the office's", (user) => run(user, ids.office), may, LVA_STAFF),
  row(operation, "an operator's", (user) => run(user, ids.alfa), ['Alfa'], ['Alfa']),
];

export const rows = [
  row(runAndKeep, 'a check', (user) => runAndKeep(user, check), EVERYBODY),
  row(readKeptCheck, 'unsaved', (user) => readKeptCheck(user, ids.unsaved), ['LVA officer'], ['LVA officer']),
  row(saved.listSavedChecks, 'all', saved.listSavedChecks, EVERYBODY),
  row(keepWork, 'their own', (user) => keepWork(user, 'station', {}), EVERYBODY),
  row(recallWork, 'their own', (user) => recallWork(user, 'station'), EVERYBODY),
  ...[readKeptCheck, saved.describeSavedCheck, saved.savedFile, saved.takeUpSavedCheck].flatMap((one) => onSaved(one)),
  ...onSaved(saved.saveCheck, (user, checkId) => saved.saveCheck(user, { name: 'Copy', checkId })),
  ...onSaved(exportKeptCheck, (user, id) => exportKeptCheck(user, id, 'csv', wordsFor())),
  ...onSaved(saved.removeSavedCheck, saved.removeSavedCheck, LVA_OFFICERS),
];
