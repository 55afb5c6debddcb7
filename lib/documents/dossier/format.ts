import { createHash } from 'node:crypto';
import { z } from 'zod';
import { editionSchema } from '@/lib/arrangement/revise-edition';
import { CASE_KINDS } from '@/lib/record/entry';
import { digestOf } from '@/lib/record/chain';

// Dossiers are kept for years. What this file, contents.ts and chain.ts compute stays as it is.
export const FORMAT = 'borderband-dossier';
/** Version 2 names the kind of case. It also holds editions. A request under the text of 2019 stays version 1, which every release can verify. */
export const FORMAT_VERSION = 2;
/** Raise it when the same acts come to give another status or date, so that older dossiers do not count as altered. */
export const RULES_VERSION = 2;

export const MANIFEST = 'manifest.json';
export const ACTS = 'acts.json';
export const SUMMARY = 'summary.pdf';

const standingSchema = z.object({
  id: z.string(),
  status: z.string(),
  dueOn: z.iso.date().nullable(),
  agreedOn: z.iso.date().nullable(),
});

const knownEditionSchema = z.object({
  edition: editionSchema,
  late: z.object({ on: z.iso.date(), afterAct: z.int() }).optional(),
});

export const manifestSchema = z.object({
  format: z.literal(FORMAT),
  version: z.literal([1, FORMAT_VERSION]),
  kind: z.enum(CASE_KINDS).optional(),
  rules: z.int(),
  reference: z.string(),
  requestingParty: z.enum(['LVA', 'RUS']).optional(),
  madeAt: z.string(),
  day: z.iso.date(),
  editions: z.array(knownEditionSchema).optional(),
  assignments: z.array(standingSchema),
  acts: z.array(z.object({ number: z.int(), hash: z.string(), link: z.string() })),
  files: z.array(z.object({ path: z.string(), sha256: z.string() })),
  seal: z.string(),
});
export type Manifest = z.infer<typeof manifestSchema>;

export function sha256Of(content: Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

export function jsonBytes(value: unknown): Buffer {
  return Buffer.from(`${JSON.stringify(value, null, 2)}\n`);
}

export function sealOf(manifest: object): string {
  return digestOf({ ...manifest, seal: undefined });
}

const stampOf = (pdf: Uint8Array, link: string): Buffer => Buffer.from(`%Borderband ${sha256Of(pdf)} ${link}\n`);

/** Ties the summary to the chain's end by a PDF comment, since a later version could not draw the same pages again. */
export function stampSummary(pdf: Uint8Array, link: string): Buffer {
  return Buffer.concat([pdf, stampOf(pdf, link)]);
}

export function pdfOfSummary(summary: Uint8Array): Uint8Array {
  return summary.subarray(0, -stampOf(new Uint8Array(), '0'.repeat(64)).length);
}

/** The end of the chain for which a summary was made, or nothing if its bytes are not those that were stamped. */
export function linkOfSummary(summary: Uint8Array): string | undefined {
  const link = Buffer.from(summary.subarray(-65, -1)).toString();
  return stampSummary(pdfOfSummary(summary), link).equals(summary) ? link : undefined;
}
