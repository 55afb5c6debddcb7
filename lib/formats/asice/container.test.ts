import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { isRefusal } from '@/lib/i18n/problem';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { listContainer, readContained } from './container';

const mimetype = Buffer.from('application/vnd.etsi.asic-e+zip');
const pack = (files) => Buffer.from(zipSync({ mimetype: [mimetype, { level: 0 }], ...files }));
const letter = Buffer.from('Piekrītam. '.repeat(100));
const edoc = pack({
  'Vēstule.pdf': letter,
  pielikumi: { 'Список\u202efdp.exe': [Buffer.from('abc'), { level: 0 }] },
  'META-INF/manifest.xml': Buffer.from('<m/>'),
  'META-INF/edoc-signatures-S1.xml': Buffer.from('<s/>'),
});

test('the documents are listed and read, without the container’s own files', async () => {
  expect(listContainer(edoc)).toEqual({
    documents: [
      { name: 'Vēstule.pdf', sizeBytes: letter.length, isTooLarge: false },
      { name: 'pielikumi/Список_fdp.exe', sizeBytes: 3, isTooLarge: false },
    ],
    signatureFiles: 1,
  });
  expect(readContained(edoc, 0)).toEqual({ name: 'Vēstule.pdf', contentType: 'application/pdf', content: letter });
  expect(String(readContained(edoc, 1).content)).toBe('abc');
  for (const place of [2, -1, NaN])
    expect(await refusalOf(() => readContained(edoc, place))).toBe('not-found not-found');
});

test('what is no container, holds too much or lies about a size is refused', async () => {
  for (const bytes of [Buffer.of(), letter, zipSync({ a: letter }), edoc.subarray(0, -30)])
    expect(await refusalOf(() => listContainer(bytes))).toBe('invalid container-unreadable');
  const many = pack(Object.fromEntries(Array.from({ length: 201 }, (_, n) => [`${n}.txt`, Buffer.of()])));
  expect(await refusalOf(() => listContainer(many))).toBe('too-large container-too-many');
  const declaring = (sizeBytes) => {
    const zip = pack({ a: letter });
    zip.writeUInt32LE(sizeBytes, zip.lastIndexOf('PK\x01\x02') + 24);
    return zip;
  };
  expect(await refusalOf(() => readContained(declaring(10), 0))).toBe('invalid container-unreadable');
  expect(listContainer(declaring(2 ** 30)).documents[0].isTooLarge).toBe(true);
  expect(await refusalOf(() => readContained(declaring(2 ** 30), 0))).toBe('too-large too-large');
});

test('a damaged container gives a whole document or a refusal', () => {
  const whole = [String(letter), 'abc', String(mimetype), '<m/>', '<s/>', '', 'refused'];
  const property = fc.property(fc.nat(edoc.length - 1), fc.nat(255), (place, byte) => {
    let read;
    try {
      read = String(readContained(Buffer.from(edoc).fill(byte, place, place + 1), 0).content);
    } catch (error) {
      read = isRefusal(error) ? 'refused' : error;
    }
    expect(whole).toContain(read);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
