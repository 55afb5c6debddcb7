import { addDays } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import type { Actor } from '@/lib/server/accounts/actor';
import { todayIn } from '@/lib/server/platform/clock';
import { db } from '@/lib/server/database/client';
import { sweep } from '@/lib/server/jobs/sweep';
import { enterPaperFile } from '@/lib/server/cases/paper/enter-paper-file';

export const MODELS = 20;
const OPEN_MODELS = 2;

/** Twenty requests of three assignments, in both directions. One in ten is open, and the rest were agreed. */
export async function enterModels(officer: Actor): Promise<void> {
  const ago = (days: number): string => addDays(todayIn('LVA'), -days);
  for (let index = 0; index < MODELS; index++) {
    const party: Party = index % 2 === 0 ? 'LVA' : 'RUS';
    const site = {
      name: `Site ${index}`,
      operator: `Operator ${index % 3}`,
      latitude: 56.3 + index / 100,
      longitude: party === 'LVA' ? 27.95 : 28.4,
    };
    const radio = {
      kind: 'base',
      frequency_mhz: 806,
      bandwidth_mhz: 10,
      eirp_dbm: 60,
      antenna_height_m: 40,
      service_radius_km: 5,
    };
    const stations = [0, 120, 240].map((azimuth) => ({
      id: `S${index}-${azimuth}`,
      ...site,
      ...radio,
      azimuth_deg: azimuth,
      beamwidth_deg: 65,
    }));
    const acts = [
      { type: 'send', channel: 'fax', on: ago(30), letter: '1' },
      { type: 'receipt', on: ago(29) },
      ...(index < OPEN_MODELS ? [] : [{ type: 'agree', on: ago(20), letter: '2' }]),
    ];
    await enterPaperFile(officer, { requestingParty: party, stations, acts });
  }
  await sweep();
  await db().$executeRaw`CREATE TABLE model AS SELECT id, reference FROM "Request"`;
}

const COPIED = {
  Case: [`r.id = m.id`, `'id', m.id || n, 'reference', ref`],
  Request: [
    `r.id = m.id`,
    `'id', m.id || n, 'reference', ref, 'searchText', lower(ref) || ' place' || n || 'x ' || r."searchText", 'createdAt', r."createdAt" - n * interval '1 day'`,
  ],
  Act: [`r."caseId" = m.id`, `'id', r.id || n, 'caseId', m.id || n`],
  Standing: [`r."requestId" = m.id`, `'id', r.id || n, 'requestId', m.id || n`],
  Task: [`r."caseId" = m.id`, `'id', r.id || n, 'caseId', m.id || n`],
  Responsibility: [`r."caseId" = m.id`, `'caseId', m.id || n`],
  Notice: [`r."caseId" = m.id`, `'id', r.id || n, 'key', r.key || '/' || n, 'caseId', m.id || n`],
  RegisterEntry: [
    `r.reference = m.reference`,
    `'id', gen_random_uuid(), 'key', jsonb_set(r.key::jsonb, '{1}', to_jsonb(ref))::text, 'reference', ref`,
  ],
};

/** Copies the models' rows under new references, as entering each request would take an hour. The register grows in step. */
export async function growArchive(fromRequests: number, toRequests: number): Promise<void> {
  for (const [table, [join, changes]] of Object.entries(COPIED)) {
    await db().$executeRawUnsafe(`
      INSERT INTO "${table}"
      SELECT copy.* FROM model m JOIN "${table}" r ON ${join},
        generate_series(${fromRequests / MODELS}, ${toRequests / MODELS - 1}) n,
        LATERAL (SELECT m.reference || '-' || n AS ref) named,
        LATERAL jsonb_populate_record(r, jsonb_build_object(${changes})) copy`);
  }
  await db().$executeRaw`VACUUM ANALYZE`;
  // Or Postgres would still be writing these rows out while the users are timed.
  await db().$executeRaw`CHECKPOINT`;
}
