import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { db } from '../database/client';
import { openOffice } from '../jobs/testing/office';
import { makeCertificate } from '../testing/certificate';
import { deliverMail, endPauses } from '../jobs/deliver';
import { getMail } from './outbox';
import { queueMail } from './queue-mail';
import { withDefaults } from './transport';

const office = openOffice();
const PASSWORD = 'p@ss/wörd:1';

test('a letter waits for a trusted certificate and the right password, and then goes over STARTTLS', async () => {
  const { cert, key } = await makeCertificate();
  const sessions = [];
  const server = new SMTPServer({
    ...{ cert, key, disableReverseLookup: true, closeTimeout: 100 },
    onAuth: ({ username, password }, _session, done) =>
      password === PASSWORD ? done(null, { user: username }) : done(new Error('Wrong password')),
    onData(stream, { secure, user }, done) {
      sessions.push({ secure, user });
      stream.on('end', () => done()).resume();
    },
  });
  server.on('error', () => undefined);
  const listener = server.listen(0, '127.0.0.1');
  await once(listener, 'listening');
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));

  const id = await queueMail(db(), {
    kind: 'letter',
    party: 'LVA',
    toParty: 'RUS',
    subject: 'S',
    text: 'T',
    html: 'T',
  });
  async function deliverWith(password, options, { port } = listener.address()) {
    vi.stubEnv('SMTP_URL', `smtp://desk:${encodeURIComponent(password)}@127.0.0.1:${port}?${options}`);
    await endPauses();
    await deliverMail();
    return getMail(office.officer, id);
  }
  const trusting = `tls.ca=${encodeURIComponent(cert)}`;
  const waiting = (cause) => ({ state: 'queued', obstacle: 'server-down', lastError: expect.stringMatching(cause) });

  expect(await deliverWith(PASSWORD, 'requireTLS=true', new URL(office.smtp.url))).toMatchObject(waiting(/STARTTLS/));
  const strict = 'tls.rejectUnauthorized=true';
  expect(await deliverWith(PASSWORD, strict)).toMatchObject(waiting(/self-signed.*NODE_EXTRA_CA_CERTS/));
  expect(await deliverWith('wrong', trusting)).toMatchObject(waiting(/Wrong password/));
  expect(await deliverWith(PASSWORD, trusting)).toMatchObject({ state: 'accepted' });
  expect(sessions).toEqual([{ secure: true, user: 'desk' }]);
});

test.each([
  ['smtp://desk:secret@mail.example:587', 'true'],
  ['smtp://desk:secret@127.0.0.1.example', 'true'],
  ['smtp://desk:secret@mail.example?requireTLS=false', 'false'],
  ['smtp://desk:secret@127.0.0.1:25', null],
  ['smtp://mail.example', null],
])('%s has requireTLS %s', (url, expected) => {
  expect(new URL(withDefaults(url)).searchParams.get('requireTLS')).toBe(expected);
});
