import { describe, expect, it } from 'vitest';
import { MOST_MESSAGE_BYTES, readMessage } from '.';
import { mail, multipart, part } from './testing/compose';

const read = (source: string) => readMessage(Buffer.from(source));
const INNER = mail({ 'Message-ID': '<inner@lv>' }, 'Earlier words');
const LETTER = multipart(
  {
    Received: 'from a by b; Tue, 5 May 2026 10:00:00 +0300 (MSK)\nReceived: by c; Mon, 4 May 2026 10:00:00 +0300',
    Date: 'Mon, 4 May 2026 09:00:00 MSK',
    Cc: 'Team: Liga@LV.example;',
    'Message-ID': '<three@ru>',
    'In-Reply-To': '<two@lv>',
    References: '<one@lv>\n <two@lv>',
  },
  [part({}, 'Согласны.\nАнна'), part({ 'Content-Type': 'message/rfc822', 'Content-Disposition': 'inline' }, INNER)],
);

describe('an .eml file', () => {
  it('gives its headers and text, and an attached message intact', async () => {
    expect(await read(LETTER)).toMatchObject({
      messageId: '<three@ru>',
      inReplyTo: ['<two@lv>', '<one@lv>'],
      from: { name: 'Anna', address: 'anna@ru.example' },
      to: ['desk@lv.example', 'liga@lv.example'],
      sentAt: new Date('2026-05-04T06:00Z'),
      receivedAt: new Date('2026-05-05T07:00Z'),
      text: 'Согласны.\nАнна',
      attachments: [{ name: 'message-1.eml', content: Buffer.from(INNER) }],
      remarks: [],
    });
  });

  it('has one fingerprint however it was saved or passed on, and another if it says something else', async () => {
    const { fingerprint } = await read(LETTER);
    const saved = [
      ...['\r\n', '\r', '\r\r\n'].map((ending) => LETTER.replaceAll('\n', ending)),
      ...['\ufeff', '\n', 'From anna Mon May  4 09:00:00 2026\n', 'Received: by d\nX-Spam: no\n'].map(
        (top) => top + LETTER,
      ),
    ];
    for (const source of saved) expect((await read(source)).fingerprint).toBe(fingerprint);
    expect((await readMessage(Buffer.from(`\ufeff${LETTER}`, 'utf16le'))).fingerprint).toBe(fingerprint);
    for (const word of ['Согласны', 'Earlier', 'Request'])
      expect((await read(LETTER.replace(word, 'Other'))).fingerprint).not.toBe(fingerprint);
  });

  it('invents no date', async () => {
    expect(await read(mail({ Date: 'soon 1', Received: 'by host 7' }, ''))).toMatchObject({
      sentAt: undefined,
      receivedAt: undefined,
    });
  });

  it.each([
    ['message-winmail', multipart({}, [part({ 'Content-Type': 'application/ms-tnef' }, 'x')])],
    ['message-cut-short', LETTER.slice(0, -20)],
    ['message-parts-broken', LETTER.replace('boundary=edge', 'boundary=other')],
  ])('remarks %s', async (code, source) => {
    expect((await read(source)).remarks).toEqual([{ code }]);
  });

  const nested = Array.from({ length: 30 }, (_, n) => `Content-Type: multipart/mixed; boundary=b${n}x\n\n--b${n}x\n`);
  it.each([
    ['message-not-mail', ''],
    ['message-not-mail', '%PDF-1.7\nFrom: a\nTo: b'],
    ['message-not-mail', 'Station: Pskov\nPower: 40\n'],
    ['message-headers-too-long', mail({ Subject: 'a'.repeat(300_000) }, '')],
    ['message-too-many-parts', multipart({}, Array<string>(600).fill('\na'))],
    ['message-too-deep', `From: a@b.c\nTo: d@e.f\n${nested.join('')}`],
  ])('is refused with %s', async (code, source) => {
    await expect(read(source)).rejects.toMatchObject({ problems: [{ code }] });
  });

  it('is refused if too large', async () => {
    await expect(readMessage(new Uint8Array(MOST_MESSAGE_BYTES + 1))).rejects.toMatchObject({
      problems: [{ code: 'message-file-too-large' }],
    });
  });
});
