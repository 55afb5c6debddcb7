import { z } from 'zod';
import { day, line } from '../../platform/input';

/** What all staff may read. */
export const CASE_TOPICS = ['act', 'letter', 'approval', 'handover'] as const;

/** Every code of the audit log begins with its topic. */
export const TOPICS = [
  ...CASE_TOPICS,
  ...(['sign-in', 'password', 'user', 'token', 'operator', 'settings', 'register', 'arrangement'] as const),
] as const;

export const filterSchema = z.object({
  case: line().optional().describe("A case's reference."),
  person: line().optional().describe("Part of a name, or a user's address: what they did, gave or received."),
  topic: z.enum(TOPICS).optional(),
  from: day.optional(),
  to: day.optional(),
  search: line().optional().describe("Words of a subject, a letter's number, a reason or an entry of the audit log."),
});
export type Filter = z.output<typeof filterSchema>;
