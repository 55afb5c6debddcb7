import { simpleParser, type AddressObject, type EmailAddress } from 'mailparser';
import { textOf } from './charsets';
import type { Fields, Opened } from './message';

const WORD = /=\?([\w.:-]{1,40})(?:\*[\w-]{1,20})?\?([bq])\?([^?]*)\?=/gi;
const RUN_OF_WORDS = new RegExp(`${WORD.source}(?:\\s*${WORD.source})*`, 'gi');
/** A file name as in RFC 2231, in one piece or several. */
const ESCAPED_NAME =
  /name\*(?:0\*)?="?([\w-]{0,40})'[\w-]{0,20}'([^;"]*"?(?:;\s*(?:file)?name\*[1-9]\d?\*=[^;]*)*)(?!;\s*(?:file)?name\*[1-9])(?=;|$)/gi;

/** A block of headers, unfolded and in UTF-8, whatever its raw bytes and encoded words were in. */
export function repairHeaders(raw: Buffer, charsetOfBody?: string): string {
  const hint = /^utf-?16/i.test(charsetOfBody ?? '') ? undefined : charsetOfBody;
  return raw
    .toString('latin1')
    .replace(/\r?\n(?=[ \t])/g, '')
    .split(/\r?\n/)
    .map((line) =>
      textOf(Buffer.from(line, 'latin1'), hint).replace(RUN_OF_WORDS, inUtf8).replace(ESCAPED_NAME, nameInUtf8),
    )
    .join('\n');
}

/** Neighbouring words are read together: a character may be split between two, and a longer text is a surer guess. */
function inUtf8(run: string): string {
  const groups: { charset: string; pieces: Buffer[] }[] = [];
  for (const [, charset = '', encoding = '', data = ''] of run.matchAll(WORD)) {
    const piece = /b/i.test(encoding) ? Buffer.from(data, 'base64') : fromQuoted(data);
    const last = groups.at(-1);
    if (last?.charset === charset && !/2022/.test(charset)) last.pieces.push(piece);
    else groups.push({ charset, pieces: [piece] });
  }
  const text = groups.map(({ charset, pieces }) => textOf(Buffer.concat(pieces), charset)).join('');
  return `=?utf-8?B?${Buffer.from(text).toString('base64')}?=`;
}

function nameInUtf8(_: string, charset: string, pieces: string): string {
  const escaped = pieces.replace(/;[^=]*=|"/g, '').trim();
  const name = textOf(fromQuoted(escaped.replaceAll('_', '=5F').replaceAll('%', '=')), charset);
  return `name*=utf-8''${Buffer.from(name).toString('hex').replace(/../g, '%$&')}`;
}

function fromQuoted(data: string): Buffer {
  const bytes = Buffer.from(data.replaceAll('_', ' '))
    .toString('latin1')
    .replace(/=([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(bytes, 'latin1');
}

export function fieldsOf(block: string): Fields {
  const fields: Fields = new Map();
  for (const [, name = '', value = ''] of block.replace(/\r?\n(?=[ \t])/g, '').matchAll(/^([\w-]+)[ \t]*:(.*)/gm)) {
    const values = fields.get(name.toLowerCase()) ?? [];
    values.push(value.trim());
    fields.set(name.toLowerCase(), values);
  }
  return fields;
}

export const field = (fields: Fields, name: string): string => fields.get(name)?.[0] ?? '';

/** A date that cannot be read is left out; mailparser would give the present moment. */
export function momentOf(text = ''): Date | undefined {
  const zones: Record<string, string> = { MSK: '+0300', EET: '+0200', EEST: '+0300', CET: '+0100', CEST: '+0200' };
  const plain = text
    .slice(0, 200)
    .replace(/\([^()]*\)/g, '')
    .replace(/(?<=:\d\d) +([A-Z]{3,4}) *$/, (_, zone: string) => ` ${zones[zone] ?? zone}`)
    .trim()
    .replace(/ \d\d?:\d\d(:\d\d)?$/, '$& +0000');
  const moment = new Date(/[a-z]{3}.*\d:\d\d|^\d{4}-\d\d-\d\d/i.test(plain) ? plain : NaN);
  return moment.getUTCFullYear() >= 1970 && moment.getUTCFullYear() < 10000 ? moment : undefined;
}

const flatten = (address: EmailAddress): EmailAddress[] => address.group?.flatMap(flatten) ?? [address];
const listed = (header: AddressObject | AddressObject[] = []): EmailAddress[] =>
  [header].flat().flatMap(({ value }) => value.flatMap(flatten));

export async function readHeaders(
  block: string,
): Promise<Pick<Opened, 'fields' | 'from' | 'to' | 'subject' | 'sentAt' | 'receivedAt'>> {
  const fields = fieldsOf(block);
  const lines = [
    ...['from', 'subject'].map((name) => `${name}: ${field(fields, name)}`),
    `to: ${['to', 'cc'].flatMap((name) => fields.get(name) ?? []).join(', ')}`,
  ];
  const parsed = await simpleParser(`${lines.join('\r\n')}\r\n\r\n`);
  const [sender] = listed(parsed.from);
  return {
    fields,
    from: { name: sender?.name ?? '', address: sender?.address ?? '' },
    to: listed(parsed.to).flatMap(({ address }) => address || []),
    subject: parsed.subject ?? '',
    sentAt: momentOf(field(fields, 'date')),
    receivedAt: momentOf(field(fields, 'received').split(';').at(-1)),
  };
}
