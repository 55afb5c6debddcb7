import { z } from 'zod';
import { dayIn, type Day } from '@/lib/arrangement/day';
import { otherParty } from '@/lib/arrangement/party';
import type { AnswerSource } from '@/lib/formats/answers';
import { Refusal, type Problem } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';
import type { CaseKind } from '@/lib/record/entry';
import { pageOfCase } from '@/lib/record/paths';
import { readStored } from '@/lib/record/stored';
import type { Actor } from '../../accounts/actor';
import { isStaff, requireRole } from '../../accounts/roles';
import { db } from '../../database/client';
import type { Prisma } from '../../database/generated/client';
import { readBlob, type NewFile } from '../../files/blobs';
import { addressesOf } from '../../installation/contacts';
import { line, parseInput, withoutEmpty } from '../../platform/input';
import { pageOf, pagingFields, type Page } from '../../platform/paging';
import { matchingWords } from '../../platform/search-text';
import { getCase } from '../kinds';
import { openSources, withFiles } from './sources';
import { contentSchema, MESSAGE_KINDS, MESSAGE_STATES, messagesVisibleTo, problemSchema, reasonSchema } from './stored';
import { seemingAnswerSchema, STORED_STATE, visibleMessage } from './stored';
import type { Content, MessageKind, MessageState, Reason, SeemingAnswer } from './stored';

export interface MessageMatch {
  reference: string;
  kind: CaseKind;
  path: string;
  reasons: Reason[];
}

export interface ListedMessage {
  id: string;
  kind: MessageKind;
  state: MessageState;
  subject: string;
  from: { name: string; address: string };
  /** By the address in From, against the other Party's addresses as they stand. */
  senderKnown: boolean;
  sentAt: Date | null;
  arrivedAt: Date;
  /** In the Party's own capital. */
  arrivedOn: Day;
  /** Why it could not be read. */
  cause: Problem | null;
  references: string[];
  matches: MessageMatch[];
  answers: SeemingAnswer[];
  /** The mail of ours that a notice is about. */
  mailId: string | null;
  settled: { by: string; at: Date; reference: string | null } | null;
}

export interface WholeMessage extends ListedMessage, Content {
  messageId: string | null;
  sizeBytes: number;
  /** False where it was left in the mailbox. */
  hasOriginal: boolean;
  /** Null for a message from the mailbox. */
  uploadedBy: string | null;
}

export const inboxQuerySchema = z.object({
  state: z.enum(MESSAGE_STATES).optional(),
  kind: z.enum(MESSAGE_KINDS).optional(),
  q: line().optional().describe('Words of the subject, the sender or the name of an attachment.'),
  ...pagingFields,
});

export const describeReason = ({ t }: Words, { by, text }: Reason): string => t(`inboxMatch.${by}`, { text });

async function readListed(
  { party }: Actor,
  where: Prisma.InboxMessageWhereInput,
  range: { skip?: number; take?: number } = {},
): Promise<ListedMessage[]> {
  const known = await addressesOf(otherParty(party));
  const rows = await db().inboxMessage.findMany({
    where,
    ...range,
    orderBy: [{ arrivedAt: 'desc' }, { takenInAt: 'desc' }, { id: 'desc' }],
    omit: { content: true },
    include: { matches: { include: { case: true }, orderBy: { case: { reference: 'asc' } } } },
  });
  return rows.map(({ id, subject, sentAt, arrivedAt, mailId, settledBy, settledAt, ...row }) => ({
    ...{ id, subject, sentAt, arrivedAt, mailId, arrivedOn: dayIn(party, arrivedAt) },
    kind: readStored(z.enum(MESSAGE_KINDS), row.kind),
    state: row.state === 'noAction' ? 'no-action' : row.state,
    from: { name: row.fromName, address: row.fromAddress },
    senderKnown: known.includes(row.fromAddress),
    cause: readStored(problemSchema.nullable(), row.cause),
    references: row.matches.map((match) => match.case.reference),
    matches: row.matches.map(({ case: { kind, reference }, reasons }) => ({
      ...{ kind, reference, path: pageOfCase({ kind, reference }) },
      reasons: readStored(z.array(reasonSchema), reasons),
    })),
    answers: readStored(z.array(seemingAnswerSchema), row.answers),
    settled: settledAt && { by: settledBy ?? '', at: settledAt, reference: row.recordedIn },
  }));
}

/** The Party's messages, the latest first. `unread` counts them whatever the query. */
export async function listInbox(actor: Actor, query: unknown = {}): Promise<Page<ListedMessage> & { unread: number }> {
  requireRole(actor, isStaff);
  const { state, kind, q, ...paging } = parseInput(inboxQuerySchema, withoutEmpty(query));
  const visible = messagesVisibleTo(actor);
  const where = { ...visible, kind, state: state && STORED_STATE[state], AND: matchingWords(q) };
  const count = (): Promise<number> => db().inboxMessage.count({ where });
  return {
    ...(await pageOf(paging, (range) => readListed(actor, where, range), count)),
    unread: await db().inboxMessage.count({ where: { ...visible, state: 'unread' } }),
  };
}

export async function getMessage(actor: Actor, id: string): Promise<WholeMessage> {
  const { content, messageId, sizeBytes, original, uploadedBy } = await visibleMessage(actor, id);
  const [listed] = await readListed(actor, { id });
  const hasOriginal = original !== null;
  return { ...listed!, ...readStored(contentSchema, content), messageId, sizeBytes, uploadedBy, hasOriginal };
}

/** An attachment by its place, counted from 0, or the message as it came. */
export async function getMessageFile(actor: Actor, id: string, index: number | 'original'): Promise<NewFile> {
  const { original, content: stored } = await visibleMessage(actor, id);
  if (index === 'original' && original) {
    const content = await readBlob(original);
    return content.subarray(0, 4).toString('hex') === 'd0cf11e0'
      ? { name: 'message.msg', contentType: 'application/vnd.ms-outlook', content }
      : { name: 'message.eml', contentType: 'message/rfc822', content };
  }
  const file = index !== 'original' && readStored(contentSchema, stored).attachments[index];
  if (!file) throw new Refusal('not-found', { code: 'not-found' });
  return { name: file.name, contentType: file.contentType, content: await readBlob(file.sha256) };
}

/** Whatever in a message could be a table, for `readAnswers`: attachments, documents in an .edoc, and last the body. */
export async function getAnswerSources(actor: Actor, id: string): Promise<AnswerSource[]> {
  const { content } = await visibleMessage(actor, id);
  const { files, body } = await openSources(await withFiles(readStored(contentSchema, content)));
  return [...files, body];
}

/** The unread letters that seem to belong to a case. Those with `senderKnown` hold its urgent reminder. */
export async function waitingMailOf(actor: Actor, reference: string): Promise<ListedMessage[]> {
  const { id: caseId } = await getCase(actor, reference);
  const waiting = { state: 'unread', kind: 'letter', matches: { some: { caseId } } } as const;
  return readListed(actor, { ...messagesVisibleTo(actor), ...waiting });
}
