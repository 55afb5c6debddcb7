import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isRefusal } from '@/lib/i18n/problem';
import { readMessage } from '.';
import { inCharset, outlookFile } from './testing/compose';

const wide = (text: string) => Buffer.from(text, 'utf16le');
const narrow = (text: string) => Buffer.from(inCharset(text, 'windows-1251'), 'latin1');
const LETTER = outlookFile({
  '0037001F': wide('Ответ'),
  '1000001F': wide('Согласны.\r\n'),
  '0C1A001F': wide('Анна'),
  '0C1F001F': wide('/O=EXCHANGE/CN=ANNA'),
  '5D01001F': wide('Anna@ru.example'),
  '1035001F': wide('<two@ru>'),
  '1042001F': wide('<one@lv>'),
  '__recip_version1.0_#00000000': { '39FE001F': wide('desk@lv.example') },
  '__attach_version1.0_#00000000': { '3707001F': wide('Станции.csv'), '37010102': Buffer.alloc(5000, 'a') },
});

describe('an Outlook file', () => {
  it('gives what an .eml file gives', async () => {
    const message = await readMessage(LETTER);
    expect(message).toMatchObject({
      kind: 'letter',
      subject: 'Ответ',
      text: 'Согласны.',
      from: { name: 'Анна', address: 'anna@ru.example' },
      to: ['desk@lv.example'],
      messageId: '<two@ru>',
      inReplyTo: ['<one@lv>'],
      attachments: [{ name: 'Станции.csv' }],
    });
    expect(Buffer.from(message.attachments[0]!.content).toString()).toBe('a'.repeat(5000));
  });

  it('is read in a code page, with the HTML that its RTF wraps', async () => {
    const rtf = Buffer.from("{\\rtf1\\ansi\\ansicpg1251\\fromhtml1 {\\*\\htmltag <b>}\\'c4\\'e0{\\*\\htmltag </b>}}");
    const head = Buffer.from('........MELA\0\0\0\0');
    head.writeUInt32LE(rtf.length + 12, 0);
    head.writeUInt32LE(rtf.length, 4);
    const file = outlookFile({ '0037001E': narrow('Ответ'), '10090102': Buffer.concat([head, rtf]) });
    expect(await readMessage(file)).toMatchObject({ subject: 'Ответ', html: '<b>Да</b>', text: 'Да' });
  });

  it.each([
    ['REPORT.IPM.Note.NDR', 'bounce'],
    ['REPORT.IPM.Note.Delayed.DR', 'delay'],
    ['REPORT.IPM.Note.DR', 'delivered'],
    ['REPORT.IPM.Note.IPNRN', 'read-receipt'],
    ['IPM.Note.Rules.OofTemplate.Microsoft', 'auto-reply'],
  ])('of the class %s is a %s', async (name, kind) => {
    expect((await readMessage(outlookFile({ '001A001F': wide(name) }))).kind).toBe(kind);
  });

  it('is refused if it is cut short, or a workbook', async () => {
    await expect(readMessage(LETTER.subarray(0, 1500))).rejects.toMatchObject({
      problems: [{ code: 'message-file-damaged' }],
    });
    await expect(readMessage(outlookFile({ Workbook: wide('a') }))).rejects.toMatchObject({
      problems: [{ code: 'message-not-mail' }],
    });
  });

  it('is refused if its subject is no text', async () => {
    await expect(readMessage(outlookFile({ '00370102': wide('a') }))).rejects.toMatchObject({
      problems: [{ code: 'message-file-damaged' }],
    });
  });

  it('is read or refused wherever a link is damaged', async () => {
    const place = fc.nat(LETTER.length / 4 - 1);
    await fc.assert(
      fc.asyncProperty(place, fc.integer({ min: -3, max: 20 }), async (at, link) => {
        const file = Buffer.from(LETTER);
        file.writeInt32LE(link, at * 4);
        expect(await readMessage(file).then(({ fingerprint }) => fingerprint.length === 64, isRefusal)).toBe(true);
      }),
      { seed: 16, numRuns: 300 },
    );
  });
});
