import { z } from 'zod';
import { readStored } from '@/lib/record/stored';
import type { Mail } from '../database/generated/client';

/** What a mail server said of a mail after ours had accepted it. */
export const reportsSchema = z.array(
  z.object({
    action: z.enum(['failed', 'delayed', 'delivered']),
    address: z.string().nullable(),
    answer: z.string(),
    isCopy: z.boolean().describe('It is about a further address alone.'),
    isEarlier: z.boolean().optional().describe('The mail has been sent again since.'),
    inboxId: z.string(),
  }),
);
export type Report = z.infer<typeof reportsSchema>[number];

export const reportsOf = ({ reports }: Pick<Mail, 'reports'>): Report[] => readStored(reportsSchema, reports);
