import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isRefusal } from '@/lib/i18n/problem';
import { readStationRecords } from '../read-records';
import { readExchangeFile, writeExchangeFile } from './exchange-file';

const released = readFileSync(new URL('fixtures/format-1.borderband.json', import.meta.url));
const station = { id: 'A', name: 'Kārsava', party: 'LVA', kind: 'base', latitudeDeg: 56.78405, longitudeDeg: 27.68829 };

function write(stations, details = {}) {
  const act = {
    number: 1,
    type: 'send',
    party: 'LVA',
    on: '2026-03-02',
    channel: 'fax',
    assignments: ['A'],
    ...details,
  };
  return writeExchangeFile({
    file: { requestingParty: 'LVA', stations, acts: [] },
    act,
    senderReference: 'LVA-2026-0001',
    hash: 'a'.repeat(64),
  }).content;
}

test('a file of format 1 still opens, also after an editor has saved it again', () => {
  const text = JSON.stringify(JSON.parse(String(released)), null, 4).replaceAll('\n', '\r\n');
  for (const bytes of [released, Buffer.from(`\ufeff${text}`), Buffer.from(`\ufeff${text}`, 'utf16le')])
    expect(readExchangeFile(bytes)).toMatchObject({
      from: 'LVA',
      act: { type: 'send', on: '2026-03-02' },
      request: { stations: [{ name: 'Kārsava' }] },
    });
});

test('it carries the assignments that were sent, unchanged, and none that were held back', () => {
  const power = fc.double({ min: 1, max: 90, noNaN: true });
  fc.assert(
    fc.property(power, fc.string({ unit: 'grapheme' }), fc.boolean(), (eirpDbm, letter, assumed) => {
      const sent = { ...station, eirpDbm, serviceRadiusKm: 5, ...(assumed && { serviceRadiusAssumed: true }) };
      const { act, request } = readExchangeFile(write([sent, { ...station, id: 'B' }], { letter }));
      expect(act.letter).toBe(letter);
      expect(readStationRecords(request.stations, request).stations).toEqual([sent]);
    }),
    { seed: 41 },
  );
});

test.for([
  ['exchange-damaged', '2026-03-02', '2026-03-01'],
  ['exchange-newer', '"version": 1', '"version": 5'],
  ['exchange-unknown', 'borderband-exchange', 'other'],
])('%s is named', ([code, from, to]) => {
  expect(() => readExchangeFile(Buffer.from(String(released).replace(from, to)))).toThrow(code);
});

test('a changed byte gives the same content or a refusal', () => {
  const whole = readExchangeFile(released);
  fc.assert(
    fc.property(fc.nat(released.length - 1), fc.nat(255), (at, byte) => {
      const bytes = Buffer.from(released).fill(byte, at, at + 1);
      try {
        expect(readExchangeFile(bytes)).toEqual(whole);
      } catch (error) {
        expect(isRefusal(error)).toBe(true);
      }
    }),
    { seed: 41, numRuns: 500 },
  );
});
