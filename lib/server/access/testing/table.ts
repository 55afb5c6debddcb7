/** Everybody who might call an operation: each role of both Parties, and two Latvian operators that compete. */
export const USERS = {
  'LVA admin': ['LVA', 'admin'],
  'LVA officer': ['LVA', 'officer'],
  'LVA viewer': ['LVA', 'viewer'],
  Alfa: ['LVA', 'operator', 'Alfa'],
  Beta: ['LVA', 'operator', 'Beta'],
  'RUS admin': ['RUS', 'admin'],
  'RUS officer': ['RUS', 'officer'],
  'RUS viewer': ['RUS', 'viewer'],
  Gamma: ['RUS', 'operator', 'Gamma'],
};

export const EVERYBODY = Object.keys(USERS);
export const LVA_OFFICERS = ['LVA admin', 'LVA officer'];
export const RUS_OFFICERS = ['RUS admin', 'RUS officer'];
export const LVA_STAFF = [...LVA_OFFICERS, 'LVA viewer'];
export const RUS_STAFF = [...RUS_OFFICERS, 'RUS viewer'];
export const ADMINS = ['LVA admin', 'RUS admin'];
export const OFFICERS = [...LVA_OFFICERS, ...RUS_OFFICERS];
export const STAFF = [...LVA_STAFF, ...RUS_STAFF];

/**
 * One way of calling an operation. It succeeds for `may`. It is forbidden to the rest of those who `see` its object,
 * by default everybody, and for all others the object does not exist.
 */
export function row(operation, what, run, may, see = EVERYBODY) {
  return { of: operation, operation: operation.name, what, run, may, see };
}

const SITES = { LVA: { latitude: 56.4, longitude: 28.05 }, RUS: { latitude: 56.4, longitude: 28.4 } };

/** A station that needs coordination, as the API takes it. */
export function stationOf(party, values = {}) {
  const radio = { kind: 'base', frequency_mhz: 806, bandwidth_mhz: 10, eirp_dbm: 60, antenna_height_m: 40 };
  return { id: 'A', party, ...SITES[party], ...radio, service_radius_km: 5, ...values };
}
