import { z } from 'zod';
import { PARTIES } from '@/lib/arrangement/party';
import type { Values } from '@/lib/i18n/problem';

/** The values of a message that is stored as a code, to be worded when it is read. */
export const valuesSchema: z.ZodType<Values> = z.record(
  z.string(),
  z.union([z.string(), z.number(), z.object({ day: z.string() }), z.object({ party: z.enum(PARTIES) })]),
);

/**
 * Stored JSON, once it is seen to have this shape. The value itself is returned and not a parsed copy, which could lack
 * keys that its hash covers.
 */
export function readStored<Value>(schema: z.ZodType<Value>, stored: unknown): Value {
  const { error } = schema.safeParse(stored);
  const conforms = (_: unknown): _ is Value => !error;
  if (conforms(stored)) return stored;
  throw new Error(`Stored data has a shape that this version does not know: ${error?.message.slice(0, 500)}`);
}
