import { z } from 'zod';
import { readStored } from '@/lib/record/stored';

const texts = z.record(z.string(), z.string());

/** Which file a check page read, and how. Only the page's reader knows what most of the choices mean. */
export const readingSchema = z.object({
  file: z.object({ name: z.string().max(300), size: z.number(), lastModified: z.number() }),
  choices: z.looseObject({ mends: z.record(z.string(), texts).optional() }),
  /** The form's own fields. */
  stated: texts,
});
export type Reading = z.infer<typeof readingSchema>;

export const workSchema = z.object({
  reading: readingSchema.optional(),
  /** Where the file came from, if the page's address gave it. */
  origin: z.string().max(500).optional(),
  /** The last result, and whether the reading has changed since. */
  checkId: z.uuid().optional(),
  stale: z.boolean().optional(),
  /** The fields of the one typed station. */
  typed: texts.optional(),
});
export type Work = z.infer<typeof workSchema>;

export const fileKeyOf = ({ file }: Reading): string => JSON.stringify([file.name, file.size, file.lastModified]);

export const toBytes = (value: unknown): Uint8Array<ArrayBuffer> => new TextEncoder().encode(JSON.stringify(value));

export function fromBytes<Value>(schema: z.ZodType<Value>, bytes: Uint8Array): Value {
  return readStored(schema, JSON.parse(new TextDecoder().decode(bytes)));
}
