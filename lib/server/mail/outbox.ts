import { z } from 'zod';
import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import { Refusal } from '@/lib/i18n/problem';
import type { CaseKind } from '@/lib/record/entry';
import { fileDigestsSchema } from '@/lib/record/chain';
import { readStored } from '@/lib/record/stored';
import type { Actor } from '../accounts/actor';
import { isAdmin, isStaff, requireRole } from '../accounts/roles';
import { now } from '../platform/clock';
import { db } from '../database/client';
import type { MailKind, Prisma } from '../database/generated/client';
import { readBlob, type NewFile, type StoredFile } from '../files/blobs';
import { line, parseInput } from '../platform/input';
import { pagingFields, rowsOf, type Page } from '../platform/paging';
import { copiesOf, type Copy } from './copies';
import { MAIL_STATES, mailState, mailStateColumns, SENDABLE_AGAIN, type ShownMailState } from './mail-state';
import { packingOf, type Packing } from './packing';
import { reportsOf, type Report } from './reports';
import { oversizeSchema, type Oversize } from './size';

export const MAIL_KINDS = ['letter', 'notice', 'account'] as const;
const UNSENT_SHOWN = 50;
const STOP_SHOWN_MS = 7 * 24 * 3_600_000;

export interface OutboxItem extends ShownMailState {
  id: string;
  kind: MailKind;
  reference: string | null;
  caseKind: CaseKind | null;
  actNumber: number | null;
  subject: string;
  toParty: Party | null;
  /** Null while a letter has not been tried and goes to its Party's address. */
  address: string | null;
  createdAt: Date;
  acceptedAt: Date | null;
  receivedOn: Day | null;
}

export interface OutboxMail extends OutboxItem {
  messageId: string;
  attempts: number;
  lastError: string | null;
  /** The end of its pause, while it waits after a failure. */
  nextAttemptAt: Date | null;
  copies: Copy[];
  reports: Report[];
  oversize: Oversize | null;
  packing: Packing | null;
  /** How many of the parts the mail server has accepted. */
  partsSent: number;
  /** Null for a mail about an account, which carries a link that is its recipient's alone. */
  text: string | null;
  enclosures: StoredFile[];
  /** The letter that was written in its place. */
  replacedBy: string | null;
}

export interface Outbox extends Page<OutboxItem> {
  counts: Record<ShownMailState['state'], number>;
}

export const outboxQuerySchema = z.object({
  ...pagingFields,
  state: z.enum(MAIL_STATES).optional(),
  kind: z.enum(MAIL_KINDS).optional(),
  search: line().optional(),
});

const IN_STATE: Record<ShownMailState['state'], Prisma.MailWhereInput> = {
  queued: { state: 'queued', receivedOn: null },
  failed: { state: 'failed', bouncedAt: null, receivedOn: null },
  bounced: { state: 'failed', bouncedAt: { not: null }, receivedOn: null },
  accepted: { state: 'accepted', receivedOn: null },
  received: { receivedOn: { not: null } },
};

const itemColumns = {
  ...mailStateColumns,
  ...{ id: true, kind: true, actNumber: true, subject: true, toParty: true, address: true, sentTo: true },
  acceptedAt: true,
  case: { select: { kind: true, reference: true } },
} as const;

function toItem(mail: Prisma.MailGetPayload<{ select: typeof itemColumns }>): OutboxItem {
  const { id, kind, actNumber, subject, toParty, createdAt, acceptedAt, receivedOn } = mail;
  return {
    ...{ id, kind, actNumber, subject, toParty, createdAt, acceptedAt, receivedOn },
    reference: mail.case?.reference ?? null,
    caseKind: mail.case?.kind ?? null,
    address: mail.sentTo ?? mail.address,
    ...mailState(mail),
  };
}

/** What the actor's own Party sends. Mail about accounts concerns its administrators alone. */
export function visibleMail(actor: Actor): Prisma.MailWhereInput {
  requireRole(actor, isStaff);
  return { party: actor.party, ...(!isAdmin(actor) && { kind: { not: 'account' } }) };
}

export async function listOutbox(actor: Actor, query: unknown = {}): Promise<Outbox> {
  const visible = visibleMail(actor);
  const { state, kind, search, ...paging } = parseInput(outboxQuerySchema, query);
  // Prisma passes the wildcards of LIKE through.
  const text = { contains: search?.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' } as const;
  const matching = [visible, { kind }, search ? { OR: [{ subject: text }, { sentTo: text }, { address: text }] } : {}];
  const count = (each: Prisma.MailWhereInput): Promise<number> =>
    db().mail.count({ where: { AND: [...matching, each] } });
  const [mails, queued, failed, bounced, accepted, received] = await Promise.all([
    db().mail.findMany({
      where: { AND: [...matching, state ? IN_STATE[state] : {}] },
      select: itemColumns,
      orderBy: [{ createdAt: 'desc' }, { id: 'asc' }],
      ...rowsOf(paging),
    }),
    count(IN_STATE.queued),
    count(IN_STATE.failed),
    count(IN_STATE.bounced),
    count(IN_STATE.accepted),
    count(IN_STATE.received),
  ]);
  const counts = { queued, failed, bounced, accepted, received };
  const total = state ? counts[state] : queued + failed + bounced + accepted + received;
  return { ...paging, total, counts, items: mails.map(toItem) };
}

export async function getMail(actor: Actor, id: string): Promise<OutboxMail> {
  const mail =
    isStaff(actor) &&
    z.uuid().safeParse(id).success &&
    (await db().mail.findFirst({ where: { ...visibleMail(actor), id }, include: { case: itemColumns.case } }));
  if (!mail) throw new Refusal('not-found', { code: 'not-found' });
  const { messageId, attempts, lastError } = mail;
  const text = mail.kind === 'account' ? null : mail.text;
  const { caseId, actNumber, createdAt } = mail;
  const next =
    actNumber === null
      ? null
      : await db().mail.findFirst({
          where: { caseId, actNumber, kind: 'letter', createdAt: { gt: createdAt } },
          select: { id: true },
          orderBy: { createdAt: 'asc' },
        });
  const enclosures = readStored(fileDigestsSchema, mail.enclosures);
  return {
    ...toItem(mail),
    messageId,
    attempts,
    lastError,
    nextAttemptAt: mail.state === 'queued' && mail.nextAttemptAt > now() ? mail.nextAttemptAt : null,
    copies: copiesOf(mail),
    reports: reportsOf(mail),
    oversize: readStored(oversizeSchema.nullable(), mail.oversize),
    packing: packingOf(mail),
    partsSent: mail.acceptedAt ? mail.partIds.length + 1 : mail.partsSent,
    text,
    enclosures,
    replacedBy: next?.id ?? null,
  };
}

export async function getEnclosure(actor: Actor, id: string, sha256: string): Promise<NewFile> {
  const file = (await getMail(actor, id)).enclosures.find((each) => each.sha256 === sha256);
  if (!file) throw new Refusal('not-found', { code: 'not-found' });
  return { name: file.name, contentType: file.contentType, content: await readBlob(sha256) };
}

/** The Party's letters that have not left and are still needed, oldest first. An operator has none. */
export async function unsentLetters(actor: Actor): Promise<OutboxItem[]> {
  if (!isStaff(actor)) return [];
  const mails = await db().mail.findMany({
    where: {
      party: actor.party,
      kind: 'letter',
      receivedOn: null,
      OR: [{ state: 'queued' }, { state: 'failed', obstacle: { in: SENDABLE_AGAIN } }],
    },
    select: itemColumns,
    orderBy: { createdAt: 'asc' },
    take: UNSENT_SHOWN,
  });
  return mails.map(toItem);
}

/** The Party's stopped letters: all that await an officer, then the others of the last week. An operator has none. */
export async function stoppedLetters(actor: Actor): Promise<OutboxItem[]> {
  if (!isStaff(actor)) return [];
  const recent = { obstacle: 'stopped', stoppedAt: { gt: new Date(now().getTime() - STOP_SHOWN_MS) } };
  const mails = await db().mail.findMany({
    where: { party: actor.party, kind: 'letter', OR: [{ awaitsOfficer: true }, recent] },
    select: itemColumns,
    orderBy: [{ awaitsOfficer: 'desc' }, { stoppedAt: 'desc' }],
    take: UNSENT_SHOWN,
  });
  return mails.map(toItem);
}

/** The Party's own letters in one case, the latest first. One on several cases is shown with its last act on this one. */
export async function lettersOfCase(actor: Actor, caseId: string): Promise<OutboxItem[]> {
  const visible = visibleMail(actor);
  const shared = await db().$queryRaw<{ id: string; number: number }[]>`
    SELECT body ->> 'inLetter' AS id, max(number) AS number FROM "Act"
    WHERE "caseId" = ${caseId} AND body ->> 'inLetter' IS NOT NULL GROUP BY 1`;
  const numbers = new Map(shared.map(({ id, number }) => [id, number]));
  const mails = await db().mail.findMany({
    where: { ...visible, kind: 'letter', OR: [{ caseId }, { inLetter: { in: [...numbers.keys()] } }] },
    select: { ...itemColumns, inLetter: true },
    orderBy: { createdAt: 'desc' },
  });
  return mails.map((mail) => ({ ...toItem(mail), actNumber: numbers.get(mail.inLetter ?? '') ?? mail.actNumber }));
}
