import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readMessage } from '.';

const FOLDER = '../shared/outside-samples/mail';
const present = existsSync(`${FOLDER}/index.json`);

describe('real messages from sisimai/set-of-emails', () => {
  it.skipIf(!present)('are each told for what they are, whatever their line endings', async () => {
    const samples: { file: string; kind: string }[] = JSON.parse(readFileSync(`${FOLDER}/index.json`, 'utf8'));
    expect(samples.length).toBeGreaterThan(0);
    for (const { file, kind } of samples) {
      const source = readFileSync(`${FOLDER}/${file}`, 'latin1');
      const message = await readMessage(Buffer.from(source, 'latin1'));
      expect.soft(message.kind, file).toBe(kind);
      expect.soft(message.recipients.length > 0, file).toBe(['bounce', 'delay', 'delivered'].includes(kind));
      for (const ending of ['\n', '\r\n', '\r']) {
        const again = await readMessage(Buffer.from(source.replace(/\r\n?|\n/g, ending), 'latin1'));
        expect.soft(again.fingerprint, file).toBe(message.fingerprint);
      }
    }
  });
});
