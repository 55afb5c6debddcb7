// The search over 10,000 cases, as the API and the results page call it.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { wordsFor } from '@/lib/i18n/words';
import { findActor } from '@/lib/server/accounts/actor';
import { createUser } from '@/lib/server/accounts/users';
import { searchCases, searchLetters, searchStations } from '@/lib/server/cases/search/search';
import { db } from '@/lib/server/database/client';
import { indexEntries } from '@/lib/server/ledger/search/index-entries';
import { insertRows, type NewRow, type Piece } from '@/lib/server/ledger/search/rows';
import { withDatabase } from '@/lib/server/runtime/with-database';

const [CASES, RUNS, LIMIT_MS] = [10_000, 11, 200];
const SITES = 'Zilupe Ludza Kārsava Rēzekne Daugavpils Viļaka Dagda Пыталово Себеж Опочка Остров Печоры'.split(' ');
const OPERATORS = ['Alfa', 'Beta', 'Gamma'];
const QUERIES = ['', 'LVA-2026-5000', '0001', '4.1-7/1234', 'Зилупе', 'Sebezh Alfa', 'antenna', 'LVA', 'nowhere'];

const dataDir = mkdtempSync(join(tmpdir(), 'borderband-search-'));
delete process.env.DATABASE_URL;
Object.assign(process.env, { BORDERBAND_DATA_DIR: dataDir, BORDERBAND_PARTIES: 'LVA' });

/** Two letters, three stations, conditions, a note and an attachment, as the ledger would index them. */
function rowsOfCase(number: number): NewRow[] {
  const reference = `LVA-2026-${String(number).padStart(4, '0')}`;
  const [out, back] = [`${reference}_1`, `${reference}_2`];
  const prose = Array.from({ length: 60 }, (_, at) => (((number * 61 + at) * 7919) % 20_000).toString(26))
    .join(' ')
    .replace(/\d/g, (digit) => 'qrstuvwxyz'[Number(digit)]!);
  const pieces: Omit<Piece, 'audience'>[] = [
    { field: 'reference', text: reference },
    ...OPERATORS.map((operator, at) => ({
      field: 'station' as const,
      text: `BS${number}-${at} · ${SITES[(number + at) % SITES.length]} · ${operator}`,
    })),
    ...[out, back].map((letterId) => ({ field: 'case' as const, text: reference, letterId })),
    { field: 'letter', text: `4.1-7/${number}`, letterId: out },
    { field: 'heading', text: `Request for coordination ${reference}`, letterId: out },
    { field: 'letter', text: `14-03/${number}`, letterId: back },
    { field: 'conditions', text: `The antenna is at most ${number % 50} m high`, letterId: back },
    { field: 'fileName', text: `answer-${number}.pdf`, letterId: back },
    { field: 'file', text: prose, letterId: back },
    { field: 'note', text: `Ask ${OPERATORS[number % 3]} about the tilt` },
  ];
  return pieces.map((piece, at) => {
    const id = `${number}/${at}`;
    return { ...piece, id, origin: id, caseId: String(number), audience: ['LVA', 'RUS'] };
  });
}

async function fill(): Promise<void> {
  await db().$executeRaw`
    INSERT INTO "Case" (id, kind, reference)
    SELECT n::text, 'request', 'LVA-2026-' || to_char(n, 'FM90000') FROM generate_series(1, ${CASES}::int) n`;
  await db().$executeRaw`
    INSERT INTO "Letter" (id, "caseId", acts, party, "fromOperator", "on", types, voided, "recordedAt", "searchText")
    SELECT reference || '_' || n, id, ARRAY[n], 'LVA', false, '2026-01-05', '{send}', false, now(), ''
    FROM "Case", generate_series(1, 2) n`;
  await db().$executeRaw`
    INSERT INTO "RegisterEntry" (id, key, source, reference, station, basis, "excludes820To821Mhz", state, party,
      "stationId", operator, kind, "latitudeDeg", "longitudeDeg", cell, shared, "searchText")
    SELECT name, name, 'request', reference,
      jsonb_build_object('id', name, 'name', (${SITES}::text[])[(c.id::int + n) % ${SITES.length}::int + 1],
        'operator', operator, 'party', 'LVA', 'kind', 'base', 'latitudeDeg', 56.4, 'longitudeDeg', 28,
        'frequencyMhz', 806, 'bandwidthMhz', 10),
      'agreed', false, 'planned', 'LVA', name, operator, 'base', 56.4, 28, '', true, ''
    FROM "Case" c, generate_series(0, 2) n,
      LATERAL (SELECT 'BS' || c.id || '-' || n AS name, (${OPERATORS}::text[])[n + 1] AS operator) named`;
  await insertRows(db(), Array.from({ length: CASES }, (_, at) => rowsOfCase(at + 1)).flat());
  await indexEntries(db());
  await db().$executeRaw`VACUUM ANALYZE`;
}

async function medianMs(work: () => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return Math.round(times.sort((a, b) => a - b)[Math.floor(RUNS / 2)]!);
}

await withDatabase(async () => {
  await fill();
  const id = await createUser(db(), { email: 'officer@lva.example', name: 'Officer', party: 'LVA', role: 'officer' });
  const actor = (await findActor({ id }))!;
  const table = [];
  for (const q of QUERIES) {
    const query = { q, pageSize: 10 };
    const page = (): Promise<unknown> =>
      Promise.all([searchCases(actor, query), searchLetters(actor, query, wordsFor()), searchStations(actor, query)]);
    const casesMs = await medianMs(() => searchCases(actor, { q }));
    table.push({ q, cases: (await searchCases(actor, { q })).total, casesMs, pageMs: q ? await medianMs(page) : 0 });
  }
  console.table(table);
  console.log(
    `${await db().searchRow.count()} rows; looking for changed entries: ${await medianMs(() => indexEntries(db()))} ms`,
  );
  console.log(
    `Load average ${loadavg()[0]!.toFixed(1)} on ${availableParallelism()} cores; the limit is ${LIMIT_MS} ms`,
  );
  if (table.some(({ casesMs, pageMs }) => Math.max(casesMs, pageMs) > LIMIT_MS)) process.exitCode = 1;
}).finally(() => rmSync(dataDir, { recursive: true, force: true }));
