import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failureOf } from './failure';
import { intoParts, mailBytes } from './packing';
import { pauseMsAfter } from './server-state';

const EMPTY = { text: '', html: '' };

test('parts carry every byte once, and each keeps within its room', () => {
  const sizes = fc.array(fc.nat(3_000_000), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(sizes, fc.integer({ min: 1_000_000, max: 5_000_000 }), (bytes, roomBytes) => {
      const parts = intoParts(
        bytes.map((each, index) => ({ name: `f${index}`, bytes: each })),
        roomBytes,
      );
      for (const part of parts) {
        const weight = mailBytes(
          EMPTY,
          part.map(({ start, end }) => end - start),
        );
        expect(weight - mailBytes(EMPTY, [])).toBeLessThanOrEqual(roomBytes + 1);
      }
      for (const [file, size] of bytes.entries()) {
        const pieces = parts.flat().filter((each) => each.file === file);
        pieces.sort((a, b) => a.name.localeCompare(b.name));
        expect([...pieces.map(({ start }) => start), size]).toEqual([0, ...pieces.map(({ end }) => end)]);
      }
    }),
    { seed: 16 },
  );
});

test.each([
  ['RCPT TO', '554 5.7.1 <a@rus.example>: Relay access denied', 'set-up'],
  ['RCPT TO', '550 relay not permitted', 'set-up'],
  ['RCPT TO', '553 5.7.1 <a@lva.example>: Sender address rejected: not owned by user desk', 'set-up'],
  ['MAIL FROM', '550 Go away', 'set-up'],
  ['DATA', '550 5.7.60 SMTP; Client does not have permissions to send as this sender', 'set-up'],
  [
    'RCPT TO',
    '550 5.1.1 <relay@rus.example>: Recipient address rejected: User unknown in relay recipient table',
    'refused',
  ],
  ['DATA', '554 5.7.1 Rejected as spam', 'refused'],
  ['DATA', '552 5.2.2 Mailbox full', 'refused'],
  ['DATA', '552 5.3.4 Error: message file too big', 'too-large'],
  ['DATA', '552 No', 'too-large'],
  ['RCPT TO', '450 4.2.0 Greylisted', 'deferred'],
])('%s answered by "%s" is %s', (command, message, obstacle) => {
  expect(failureOf({ code: 'EENVELOPE', command, message, responseCode: parseInt(message) })).toMatchObject({
    obstacle,
  });
});

test('a wrong password costs about one login an hour, and an outage is tried again soon at first', () => {
  let logins = 0;
  for (let ms = 0; ms < 86_400_000;) ms += pauseMsAfter({ obstacle: 'server-down', fault: 'login' }, ++logins);
  expect(logins).toBe(29);
  const down = [1, 2, 3, 5000].map((failures) => pauseMsAfter({ obstacle: 'server-down', fault: 'down' }, failures));
  expect(down).toEqual([5_000, 10_000, 20_000, 900_000]);
});
