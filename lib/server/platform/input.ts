import { z } from 'zod';
import { isDay } from '@/lib/arrangement/day';
import { PARTIES } from '@/lib/arrangement/party';
import { GREATEST_SERVICE_RADIUS_KM } from '@/lib/formats/read-records';
import { Refusal, type Problem, type ProblemCode } from '@/lib/i18n/problem';

/** Makes a schema's own check report a problem of the catalogue. */
export function reporting(code: ProblemCode): { params: { code: ProblemCode } } {
  return { params: { code } };
}

// Postgres stores neither NUL nor half a surrogate pair, and a line break in a one-line text could start a mail header.
const isOneLine = (text: string): boolean => text.isWellFormed() && !/\p{Cc}/u.test(text);
const isProse = (text: string): boolean => isOneLine(text.replace(/[\t\r\n]/g, ''));

export function line(maximumLength = 200): z.ZodString {
  return z.string().trim().min(1).max(maximumLength).refine(isOneLine, reporting('control-character'));
}

export function prose(maximumLength = 20_000): z.ZodString {
  return z
    .string()
    .overwrite((text) => text.replaceAll('\r\n', '\n').trim())
    .min(1)
    .max(maximumLength)
    .refine(isProse, reporting('control-character'));
}

export const day = z.string().refine(isDay, reporting('not-a-day')).meta({ format: 'date' });
export const party = z.enum(PARTIES);
export const email = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .refine((text) => z.regexes.html5Email.test(text), reporting('not-an-email'));

/** The station reader judges each record, so that a fault is named by its row. */
export const stationRecord = z.unknown();
export const stationRecords = z.array(stationRecord);
export const assumedRadiusKm = z
  .number()
  .min(0)
  .max(GREATEST_SERVICE_RADIUS_KM)
  .optional()
  .describe('Assumed for base stations that give none.');

/** One value of an input that has not been validated yet. */
export function peek(input: unknown, name: string): unknown {
  return input && typeof input === 'object' ? (input as Record<string, unknown>)[name] : undefined;
}

/** Before validation, since "too large" is reported before "invalid". */
export function refuseTooMany(input: unknown, field: string, maximum: number): void {
  const list = peek(input, field);
  if (Array.isArray(list) && list.length > maximum)
    throw new Refusal('too-large', { code: 'too-many', field, values: { maximum } });
}

/** Fields whose loss widens a consent: without them it covers every station, on no conditions. */
const NARROWING = /^(assign|condit|limit|station|term)[a-z_]*$|^ids?$/i;

/** Other unknown fields are passed over, as a program may send its own. */
export function refuseMisspelt(input: unknown, { shape }: z.ZodObject): void {
  const name = Object.keys(input ?? {}).find((key) => NARROWING.test(key) && !(key in shape));
  if (name) throw new Refusal('invalid', { code: 'unknown-field', field: name, values: { name } });
}

/** Programs send null or an empty text for what they do not have. */
export function withoutEmpty(input: unknown): unknown {
  if (!input || typeof input !== 'object' || Array.isArray(input)) return input;
  const isEmpty = (value: unknown): boolean =>
    value === null || value === undefined || (typeof value === 'string' && value.trim() === '');
  return Object.fromEntries(Object.entries(input).filter(([, value]) => !isEmpty(value)));
}

/** The input as its schema reads it, or a refusal that names every faulty field. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input, { reportInput: true });
  if (parsed.success) return parsed.data;
  const [first = { code: 'invalid' }, ...rest] = parsed.error.issues
    .slice(0, 50)
    .map((issue): Problem => ({ ...problemOf(issue), field: issue.path.join('.') || undefined }));
  throw new Refusal('invalid', first, ...rest);
}

function problemOf(issue: z.core.$ZodIssue): Problem {
  if (issue.code === 'custom') return { code: issue.params?.code ?? 'invalid' };
  if (issue.input === undefined) return { code: 'required' };
  switch (issue.code) {
    case 'invalid_type':
      return { code: 'wrong-type', values: { expected: issue.expected } };
    case 'invalid_value':
      return { code: 'not-one-of', values: { choices: issue.values.join(', ') } };
    case 'unrecognized_keys':
      return { code: 'unknown-field', values: { name: issue.keys.join(', ') } };
    case 'too_small':
      return issue.origin === 'number'
        ? { code: 'too-low', values: { minimum: Number(issue.minimum) } }
        : { code: 'required' };
    case 'too_big': {
      const code = issue.origin === 'number' ? 'too-high' : issue.origin === 'array' ? 'too-many' : 'too-long';
      return { code, values: { maximum: Number(issue.maximum) } };
    }
    default:
      return { code: 'invalid' };
  }
}
