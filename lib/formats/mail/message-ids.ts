import { oneLine } from './charsets';
import type { Opened } from './message';

const MOST_IDS = 200;
const MOST_SEARCHED_BYTES = 2 ** 18;

/** With angle brackets, also where the sender left them out. */
export function idsIn(values: string[] = []): string[] {
  const ids = values.flatMap(
    (value) =>
      oneLine(value).match(/<[^<>\s]{1,900}>/g) ?? (/^[^<>\s]{1,900}$/.test(value) ? [`<${oneLine(value)}>`] : []),
  );
  return [...new Set(ids)].slice(0, MOST_IDS);
}

/** Only those given as a message's own: the References of a returned message name others, which did arrive. */
export function quotedIds({ text, attachments, fields }: Opened): string[] {
  const quoted = attachments
    .filter(({ contentType, name }) => /^message\/|rfc822/.test(contentType) || /\.(eml|txt)$/.test(name))
    .map(({ content }) => Buffer.from(content.subarray(0, MOST_SEARCHED_BYTES)).toString('latin1'));
  const values = [...quoted, text.slice(0, MOST_SEARCHED_BYTES)].flatMap((source) =>
    [...source.matchAll(/message-id\s?:\s{0,80}(<[^<>\s]{1,900}>|[^<>\s@]{1,300}@[\w.-]{1,255})/gi)].map(
      ([, id = '']) => id,
    ),
  );
  return idsIn([
    ...['original-message-id', 'x-original-message-id'].flatMap((name) => fields.get(name) ?? []),
    ...values,
  ]);
}
