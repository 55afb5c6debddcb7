import type { z } from 'zod';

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
