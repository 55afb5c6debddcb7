import { Refusal } from '@/lib/i18n/problem';
import { readStored } from '@/lib/record/stored';
import type { Mail } from '../../database/generated/client';
import { letterWords } from '../../installation/contacts';
import { intoParts, mailBytes, whatFits, type Packing } from '../../mail/packing';
import { limitBytes, oversizeSchema, sizedEnclosures } from '../../mail/size';

export const WAYS = ['whole', 'parts', 'without-attachments'] as const;
export type Way = (typeof WAYS)[number];

/** For the note, which names each file once or twice. */
const NOTE_BYTES = 3_000;
const NOTE_BYTES_PER_FILE = 1_500;

/** Whether the limit has changed since the refusal, so that the same bytes may now pass. */
export async function mayNowFit(mail: Mail): Promise<boolean> {
  const refused = readStored(oversizeSchema.nullable(), mail.oversize);
  const limit = await limitBytes();
  return !refused || (limit !== refused.limitBytes && (limit === null || limit >= refused.bytes));
}

/** Plans a letter's mails under the limit. Where some server refused less than the known limit, half of that is tried. */
export async function repack(mail: Mail, way: Exclude<Way, 'whole'>): Promise<Packing> {
  const files = await sizedEnclosures(mail);
  const sizes = files.map(({ bytes }) => bytes);
  const refusedBytes = readStored(oversizeSchema.nullable(), mail.oversize)?.bytes ?? mailBytes(mail, sizes);
  const known = await limitBytes();
  const limit = known && known < refusedBytes ? known : refusedBytes / 2;
  const roomBytes = limit - mailBytes(mail, []) - NOTE_BYTES - NOTE_BYTES_PER_FILE * files.length;
  const parts = way === 'parts' ? intoParts(files, roomBytes) : [whatFits(files, roomBytes) ?? []];
  if (!parts || files.length === 0) throw new Refusal('conflict', { code: 'mail-cannot-shrink' });

  const { t } = await letterWords(mail.party);
  const named = ({ name, sha256 }: (typeof files)[number]): string => `${name} (SHA-256 ${sha256})`;
  const leftOut = files.filter((_, index) => !parts.flat().some(({ file }) => file === index));
  return {
    leftOut: leftOut.map(({ name }) => name),
    parts: parts.map((pieces, index) => {
      const { subject } = mail;
      if (way !== 'parts')
        return { subject, pieces, note: [t('outbox.note.leftOut'), ...leftOut.map(named)].join('\n') };
      const place = { number: index + 1, count: parts.length };
      const cut = files.filter(({ name }, file) => pieces.some((each) => each.file === file && each.name !== name));
      const note = [t('outbox.note.part', place), ...pieces.map(({ name }) => name)];
      if (cut.length > 0) note.push('', t('outbox.note.cut'), ...cut.map(named));
      return { subject: `${subject} (${place.number}/${place.count})`, pieces, note: note.join('\n') };
    }),
  };
}
