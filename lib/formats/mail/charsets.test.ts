import { describe, expect, it } from 'vitest';
import { readMessage } from '.';
import { inCharset, mail, multipart, part } from './testing/compose';

const read = (source: string) => readMessage(Buffer.from(source, 'latin1'));
const RUSSIAN = [
  'Согласовано',
  'ОТВЕТ',
  'отказ',
  'Да',
  'нет',
  'ЗАПРОС НА КООРДИНАЦИЮ',
  'Псков-3',
  'Себеж',
  'Исх. 12/45',
  'Re: помехи LTE',
];
const LATVIAN = ['Lūdzu saskaņot', 'RĒZEKNE', 'Kārsava', 'Piekrītam šīm stacijām'];
const CASES = [
  ...RUSSIAN.flatMap((text) => ['koi8-r', 'windows-1251', 'utf-8'].map((charset) => [text, charset] as const)),
  ...LATVIAN.map((text) => [text, 'windows-1257'] as const),
];

describe('character sets', () => {
  it.each(CASES)('finds %s in undeclared %s, in the body, subject, sender and file name', async (text, charset) => {
    const raw = inCharset(text, charset);
    const file = part({ 'Content-Type': `application/pdf; name="${raw}.pdf"` }, '%PDF');
    expect(
      await read(multipart({ Subject: raw, From: `"${raw}" <a@ru.example>` }, [part({}, raw), file])),
    ).toMatchObject({
      text,
      subject: text,
      from: { name: text },
      attachments: [{ name: `${text.replace('/', '_')}.pdf` }],
    });
  });

  it.each([
    ['Станции согласованы', 'koi8-r'],
    ['СТАНЦИИ СОГЛАСОВАНЫ', 'windows-1251'],
    ['Станции согласованы', 'utf-8'],
    ['Lūdzu saskaņot šīs stacijas, paziņojot', 'windows-1257'],
  ])('reads %s in %s whatever is declared', async (text, charset) => {
    const raw = inCharset(text, charset);
    const escaped = Buffer.from(raw, 'latin1').toString('hex').replace(/../g, '%$&');
    for (const label of ['koi8-r', 'windows-1251', 'windows-1257', 'utf-8', 'us-ascii', 'iso-8859-1', 'unknown-8bit']) {
      const Subject = `=?${label}?B?${btoa(raw)}?=`;
      const file = part({ 'Content-Disposition': `attachment; filename*=${label}''${escaped}` }, 'x');
      const message = await read(
        multipart({ Subject }, [part({ 'Content-Type': `text/plain; charset=${label}` }, raw), file]),
      );
      expect(message, label).toMatchObject({ text, subject: text, attachments: [{ name: text }] });
    }
  });

  it.each([
    ['Château à côté, Grüße', 'iso-8859-1'],
    ['Świętokrzyskie', 'iso-8859-2'],
    ['Згода на їхні станції', 'windows-1251'],
  ])('believes a true declaration: %s', async (text, charset) => {
    const source = mail({ 'Content-Type': `text/plain; charset=${charset}` }, inCharset(text, charset));
    expect((await read(source)).text).toBe(text);
  });

  it('composes letters that a Mac writes in two pieces', async () => {
    const raw = inCharset('Rēzekne'.normalize('NFD'), 'utf-8');
    expect(await read(mail({ Subject: raw }, raw))).toMatchObject({ subject: 'Rēzekne', text: 'Rēzekne' });
  });

  it('joins a character split between two encoded words', async () => {
    expect((await read(mail({ Subject: '=?utf-8?Q?=D0=94=D0?=\n =?utf-8?Q?=B0?=' }, ''))).subject).toBe('Да');
  });

  it('lets no NUL or half of a surrogate pair through', async () => {
    const html = part({ 'Content-Type': 'text/html' }, 'a&#0;&#xd800;\0b');
    const file = part({ 'Content-Type': `x\0/y; name="=?utf-16le?B?${btoa('a\0\0\xd8\0\0')}?="` }, 'x');
    const message = await read(multipart({ Subject: '=?utf-8?Q?a=00b?=', 'Message-ID': '<a\0@b>' }, [html, file]));
    expect(message.subject).toBe('ab');
    expect(JSON.stringify(message)).not.toMatch(/\\u(0000|d[89a-f])/);
  });
});
