import { parseXml } from '@rgrove/parse-xml';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { fileResponse } from '@/app/_server/http';
import { pdfPages } from '@/lib/documents/pdf/testing/read-pdf';
import { wordsFor } from '@/lib/i18n/words';
import { issueToken } from './accounts/tokens';
import { calendarFeed } from './cases/calendar/feed';
import { db } from './database/client';
import { exportRequest } from './cases/exports/export-requests';
import { openOffice, RUSSIA } from './jobs/testing/office';
import { deliverMail } from './jobs/deliver';
import { queueMail } from './mail/queue-mail';
import { createRequest } from './cases/requests/create-request';
import { AWKWARD } from './testing/awkward-text';

const office = openOffice();
const radio = { kind: 'base', frequency_mhz: 806, bandwidth_mhz: 10, eirp_dbm: 60, antenna_height_m: 40 };
const squeezed = (text) => text.replace(/\s/g, '');

// e2e/security.spec.ts takes the same texts through the pages and the map.
test.for(Object.entries(AWKWARD))('%s stays text wherever it goes', async ([, text]) => {
  const stations = [{ id: 'A', name: text, latitude: 56.4, longitude: 28.05, service_radius_km: 5, ...radio }];
  const { reference } = await createRequest(office.officer, { requestingParty: 'LVA', stations });
  await office.enter(reference, { type: 'send', channel: 'email', letter: text });
  await office.enter(reference, { type: 'cover-fax' });
  await queueMail(db(), {
    kind: 'account',
    party: 'LVA',
    address: 'a@lva.example',
    subject: text,
    text,
    html: '<p></p>',
  });
  await deliverMail();
  await office.enter(reference, { type: 'receipt' });

  const [letter] = office.mailsTo(RUSSIA);
  expect(letter.recipients).toEqual([RUSSIA]);
  expect(letter.text).toContain(text);
  expect(letter.html).not.toContain('<img src=x');
  expect(office.mailsTo('a@lva.example')).toMatchObject([{ subject: text, recipients: ['a@lva.example'] }]);

  const exported = async (format) =>
    Buffer.from((await exportRequest(office.officer, reference, { format }, wordsFor())).content);
  const cells = parse(await exported('csv'), { bom: true }).flat();
  // The site's name and the letter's number.
  expect(cells.filter((cell) => cell.endsWith(text))).toEqual(Array(2).fill(expect.not.stringMatching(/^=/)));
  const parts = Object.entries(unzipSync(await exported('xlsx'))).filter(([name]) => name.endsWith('.xml'));
  const workbook = parts.map(([, bytes]) => strFromU8(bytes));
  expect(workbook.map((xml) => parseXml(xml).text).join()).toContain(text);
  expect(workbook.join()).not.toMatch(/<f[ >]/);
  expect(parseXml(String(await exported('kml'))).text).toContain(text);

  const feed = await calendarFeed(await issueToken(db(), { userId: office.officer.id, kind: 'calendar' }));
  expect(feed.replaceAll('\r\n ', '')).toContain(text.replace(/[\\;,]/g, '\\$&'));

  const { headers } = fileResponse({ name: text, contentType: 'text/html', content: Buffer.from(text) });
  const [, name] = /^attachment; filename="[\w. -]+"; filename\*=UTF-8''([\w%.~!-]+)$/.exec(
    headers.get('content-disposition'),
  );
  expect(decodeURIComponent(name)).toBe(text.replace(/[\\/]/g, '_'));
  expect(headers.get('content-type')).toBe('application/octet-stream');

  const input = letter.attachments.find(({ contentType }) => contentType === 'application/pdf').content;
  expect(squeezed((await pdfPages(input)).join(''))).toContain(squeezed(text));
});
