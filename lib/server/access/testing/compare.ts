import { strFromU8, unzipSync } from 'fflate';
import { compareRegister } from '../../compare/compare-register';
import { exportComparison } from '../../compare/export-comparison';
import { discardTheirFile, keepTheirFile } from '../../compare/their-file';
import { row, STAFF, stationOf } from './table';

// The results are searched for the marked texts of the register.
export const secrets = {};

export async function prepare() {}

const file = {
  name: 'theirs.json',
  rows: ['LVA', 'RUS'].map((id, at) => ({ row: at + 1, record: stationOf(id, { id }) })),
};
const keep = (user) => keepTheirFile(user, {}, file);
const withFile = (operation) => async (user) => {
  if (user.role !== 'operator') await keep(user);
  return operation(user);
};
const asText = async (user) =>
  Object.values(unzipSync((await exportComparison(user)).content)).map((part) => strFromU8(part));

export const rows = [
  row(keepTheirFile, 'of both Parties', keep, STAFF),
  row(discardTheirFile, 'their own', withFile(discardTheirFile), STAFF),
  row(compareRegister, 'both Parties', withFile(compareRegister), STAFF),
  row(exportComparison, 'both Parties', withFile(asText), STAFF),
];
