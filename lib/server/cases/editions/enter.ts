import type { Edition } from '@/lib/arrangement/edition';
import { Refusal } from '@/lib/i18n/problem';
import { digestOf } from '@/lib/record/chain';
import type { Actor } from '../../accounts/actor';
import { isAdmin, requireRole } from '../../accounts/roles';
import { audit } from '../../audit/audit';
import { inTransaction, type Transaction } from '../../database/client';
import { toJson } from '../../database/json';
import { takeTurn } from '../../database/lock';
import { mailTo, officersOf } from '../../mail/recipients';
import { now } from '../../platform/clock';
import { settings } from '../../platform/settings';
import { holdLetters } from '../letters/hold';
import { project, storeProjection } from '../requests/projection';
import { planEdition, type Plan } from './plan';

/** Names what an administrator was shown: the editions and the dates that they move. */
export function digestOfPlan({ added, reached }: Plan): string {
  const moved = reached.flatMap(({ request, moves }) => (moves.length > 0 ? [[request.reference, moves]] : []));
  return digestOf([added.map(({ edition }) => edition), moved]);
}

/** `reviewed` is the digest of a preview. With it, nothing is entered that the preview did not show. */
export async function enterEdition(actor: Actor, input: unknown, reviewed?: string): Promise<{ id: string }> {
  requireRole(actor, isAdmin);
  return inTransaction(async (tx) => {
    await takeTurn(tx, 'arrangement');
    // An act that is being stored is waited for, and the next waits for the edition.
    await tx.$executeRaw`SELECT 1 FROM "Request" ORDER BY id FOR NO KEY UPDATE`;
    const plan = await planEdition(actor, input);
    if (reviewed !== undefined && reviewed !== digestOfPlan(plan))
      throw new Refusal('conflict', { code: 'edition-review-stale' });
    const { before, added, reached } = plan;
    await tx.edition.createMany({
      data: added.map(({ edition, changes, ...entry }, index) => ({
        ...entry,
        ...{ id: edition.id, number: before.length + index + 1, body: toJson(edition), changes: toJson(changes) },
      })),
    });
    const version = { increment: 1 };
    // A sending that was prepared under the old figures must be prepared again.
    await tx.request.updateMany({ where: { sent: false }, data: { version } });
    for (const { request, file } of reached) {
      await storeProjection(tx, request, project(request, file), { version, sweepAt: now() });
      await holdLetters(tx, request);
    }
    const moved = reached.filter(({ moves }) => moves.length > 0).map(({ request }) => request.reference);
    await announce(tx, actor, added[0].edition, moved);
    return { id: added[0].edition.id };
  });
}

/** An edition binds everybody, so each hosted Party has it in its log and all other officers are told. */
async function announce(tx: Transaction, actor: Actor, edition: Edition, moved: string[]): Promise<void> {
  const subject = edition.letter ?? edition.id;
  const values = { day: { day: edition.inForceFrom }, count: moved.length };
  for (const party of actor.hostedParties) {
    await audit(tx, actor, { code: 'edition-entered', subject, values, party });
    const officers = (await officersOf(tx, party)).filter(({ email }) => email !== actor.email);
    await mailTo(tx, officers, ({ t }) => ({
      title: t('editions.mailTitle'),
      blocks: [
        { type: 'paragraph', text: t('auditEvent.edition-entered', { subject, ...values }) },
        ...(moved.length > 0 ? [{ type: 'paragraph', text: moved.join(', ') } as const] : []),
        { type: 'paragraph', text: t('arrangement.enteredBy', { name: actor.name, party: { party: actor.party } }) },
        { type: 'link', text: t('arrangement.title'), url: `${settings().url}/arrangement`, button: true },
      ],
    }));
  }
}
