// Usage: record.mjs CHECKOUT FOLDER. Fills an installation of a built release, and keeps what it stored and answered.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { SMTPServer } from 'smtp-server';
import { fill, leaveLettersWaiting } from './fill.mjs';
import { installation } from './installation.mjs';

const [release, out] = process.argv.slice(2).map((path) => resolve(path));
const NOW = '2026-04-01T09:00:00Z';
const KINDS = ['/requests', '/preliminary-coordinations', '/interference-reports', '/applications'];
const LISTS = [...KINDS, '/register/entries', '/outbox', '/patterns', '/steps', '/assignments', '/officers'];
const COMMANDS = [
  '',
  'serve',
  'worker',
  'check',
  'verify',
  'backup',
  'restore',
  'release-mail',
  'user add',
  'party set',
];

/** All that one user can read: JSON as it is, a table as text, and a stored file by its digest. */
async function readAll(user, cases) {
  const answers = {};
  async function read(path) {
    const { status, body, bytes } = await user.get(path);
    if (path.includes('/files/')) answers[path] = { status, sha256: createHash('sha256').update(bytes).digest('hex') };
    else answers[path] = { status, ...(body ? { body } : { text: String(bytes) }) };
    return status === 200 && body;
  }
  for (const list of LISTS) {
    const { items = [] } = await read(`${list}?pageSize=200`);
    if (/entries|outbox|patterns/.test(list)) for (const { id } of items) await read(`${list}/${id}`);
  }
  for (const { path, files } of cases) {
    const found = await read(path);
    for (const sha256 of files) await read(`${path}/files/${sha256}`);
    if (!found || !path.startsWith('/requests')) continue;
    for (const more of ['?on=2026-02-03', '?on=2026-12-01', '/notes', '/export?format=csv']) await read(path + more);
    for (const { number } of found.acts) await read(`${path}/acts/${number}/exchange-file`);
  }
  for (const path of ['/exports/requests', '/exports/register', '/register/list-5-2']) await read(`${path}?format=csv`);
  return answers;
}

async function listCases(officer) {
  const cases = [];
  for (const kind of KINDS)
    for (const { reference } of (await officer.get(`${kind}?pageSize=200`)).body.items) {
      const { acts = [] } = (await officer.get(`${kind}/${reference}`)).body;
      const files = [...JSON.stringify(acts).matchAll(/"sha256":"(\w+)"/g)].map(([, sha256]) => sha256);
      cases.push({ path: `${kind}/${reference}`, files: [...new Set(files)] });
    }
  return cases;
}

const scratch = mkdtempSync(join(tmpdir(), 'borderband-release-'));
const smtp = new SMTPServer({
  authOptional: true,
  disabledCommands: ['STARTTLS'],
  disableReverseLookup: true,
  onData: (stream, _session, done) => stream.on('end', done).resume(),
});
await once(smtp.listen(0, '127.0.0.1'), 'listening');
const [riga, moscow] = await Promise.all(['LVA', 'RUS'].map((party) => installation(release, scratch, party)));
const day = (on) => [riga, moscow].forEach((each) => each.moveClockTo(`${on}T09:00:00Z`));
try {
  day('2026-01-05');
  await Promise.all([riga.start({ SMTP_URL: `smtp://127.0.0.1:${smtp.server.address().port}` }), moscow.start()]);
  const [officer, viewer, alfa, beta, russia] = await Promise.all([
    riga.addUser('Ilze Ozola', 'officer'),
    riga.addUser('Juris Kalns', 'viewer'),
    riga.addUser('Anna Alfa', 'operator', '--operator', 'Alfa'),
    riga.addUser('Brigita Beta', 'operator', '--operator', 'Beta'),
    moscow.addUser('Olga Orlova', 'officer'),
    riga.cli('party', 'set', 'RUS', '--email', 'rus@example.org', '--fax', '+7 000 000'),
    riga.cli('party', 'set', 'LVA', '--email', 'lva@example.org'),
  ]);
  const users = { officer, viewer, alfa, beta };
  await fill({ ...users, russia, day });
  while ((await officer.get('/outbox')).body.counts.queued > 0) await sleep(500);
  await Promise.all([riga.stop(), moscow.stop()]);

  // With no mail server, new letters and the reminder of item 4.4 are left waiting.
  riga.moveClockTo(NOW);
  await riga.start();
  await leaveLettersWaiting(users);
  const help = {};
  for (const command of COMMANDS) help[command] = await riga.cli(...command.split(' ').filter(Boolean), '--help');

  rmSync(out, { recursive: true, force: true });
  mkdirSync(out, { recursive: true });
  const cases = await listCases(officer);
  const recorded = { now: NOW, help, openapi: (await officer.get('/openapi.json')).body, users: {} };
  for (const [name, user] of Object.entries(users))
    recorded.users[name] = { token: user.token, answers: await readAll(user, cases) };
  for (const reference of ['LVA-2026-0001', 'RUS-2026-0001'])
    writeFileSync(join(out, `${reference}-dossier.zip`), (await officer.get(`/requests/${reference}/dossier`)).bytes);
  writeFileSync(join(out, 'answers.json.gz'), gzipSync(JSON.stringify(recorded)));
  await riga.cli('backup', join(out, 'installation.backup'));
} finally {
  await Promise.all([riga.stop(), moscow.stop()]);
  smtp.close();
  if (process.env.KEEP) console.log(`The data folders are in ${scratch}`);
  else rmSync(scratch, { recursive: true });
}
