import { wordsFor } from '@/lib/i18n/words';
import { exportRegister } from '../../cases/exports/export-register';
import { exportRequest, exportRequests } from '../../cases/exports/export-requests';
import { world } from './requests';
import { EVERYBODY, LVA_STAFF, row, STAFF } from './table';

// The files are searched for the marked texts of the requests and the register.
export const secrets = {};

export async function prepare() {}

const asText =
  (operation, ...given) =>
  async (user) => {
    const values = given.map((value) => (typeof value === 'function' ? value() : value));
    return Buffer.from((await operation(user, ...values, wordsFor())).content).toString();
  };
const csv = { format: 'csv' };

export const rows = [
  row(
    exportRequest,
    'sent',
    asText(exportRequest, () => world.sent, csv),
    STAFF,
    STAFF,
  ),
  row(
    exportRequest,
    'a draft',
    asText(exportRequest, () => world.draft, csv),
    LVA_STAFF,
    LVA_STAFF,
  ),
  row(exportRequests, 'all', asText(exportRequests, csv), STAFF),
  row(exportRegister, 'all', asText(exportRegister, csv), EVERYBODY),
  row(exportRegister, "a competitor's", asText(exportRegister, { ...csv, operator: 'Alfa' }), EVERYBODY),
  row(exportRegister, 'pending', asText(exportRegister, { format: 'kml', basis: 'pending' }), EVERYBODY),
];
