import { Refusal } from '@/lib/i18n/problem';

const MIB = 2 ** 20;
export const MOST_MESSAGE_BYTES = 50 * MIB;
export const MOST_HEADER_BYTES = MIB / 4;
export const MOST_PARTS = 500;
export const MOST_DEPTH = 20;
export const MOST_HTML_CHARACTERS = 4 * MIB;
export const MOST_HTML_DEPTH = 200;

export const tooLarge = (): Refusal =>
  new Refusal('too-large', { code: 'message-file-too-large', values: { mostMib: MOST_MESSAGE_BYTES / MIB } });
export const headersTooLong = (): Refusal =>
  new Refusal('too-large', { code: 'message-headers-too-long', values: { mostKib: MOST_HEADER_BYTES / 1024 } });
export const tooManyParts = (): Refusal =>
  new Refusal('too-large', { code: 'message-too-many-parts', values: { most: MOST_PARTS } });
export const tooDeep = (): Refusal =>
  new Refusal('too-large', { code: 'message-too-deep', values: { most: MOST_DEPTH } });
export const noMessage = (): Refusal => new Refusal('invalid', { code: 'message-not-mail' });
export const damaged = (): Refusal => new Refusal('invalid', { code: 'message-file-damaged' });
