import { isDeepStrictEqual } from 'node:util';
import { differences } from '@/lib/compliance/differences';
import { groupBy } from '@/lib/compliance/register';
import { Refusal } from '@/lib/i18n/problem';
import { decide, type Act, type Replacement } from '@/lib/procedures/request';
import { withoutBlanks } from '@/lib/record/corrections';
import { hostsBoth, requireOwnEntry } from '@/lib/record/decide-correction';
import { wasLetter } from '@/lib/record/entry';
import type { Actor } from '../../accounts/actor';
import { isOfficer, requireRole } from '../../accounts/roles';
import { refuseLargeAttachments } from '../../files/uploads';
import { contextOf } from '../../ledger/correct';
import { parseInput, peek, refuseMisspelt, refuseTooMany } from '../../platform/input';
import { fileSeenBy } from '../requests/access';
import { decideParts, decideRows, requireArrival, withActs } from './decide';
import { headOf, visibleLetter } from './get-answers';
import { answersCorrectionSchema, MOST_ANSWERS, OUTCOMES } from './input';
import { readRows, requireRightToAnswer, tableOf, type Table } from './rows';
import { sealParts, storeParts } from './store';
import { actsOfLetter } from './stored';

const HEADING = ['on', 'arrivedOn', 'letter', 'channel'] as const;

/** Corrects a letter as one: each of its acts that changes gets a correction, all or none. */
export async function correctAnswers(actor: Actor, id: string, input: unknown): Promise<{ id: string }> {
  const requests = await visibleLetter(actor, id, input);
  requireRole(actor, isOfficer);
  const head = headOf(requests, id);
  requireOwnEntry([head], head.number, actor.party);
  requireRightToAnswer(actor, requests);
  refuseLargeAttachments(peek(input, 'attachments'));
  refuseTooMany(input, 'answers', MOST_ANSWERS);
  refuseMisspelt(input, answersCorrectionSchema);
  const { reason, voids, answers, attachments, ...heading } = parseInput(answersCorrectionSchema, input);
  const unchanged = new Refusal('invalid', { code: 'correction-needs-change', field: 'answers' });
  if (voids && (answers || HEADING.some((field) => heading[field] !== undefined))) throw unchanged;
  const rows = answers && readRows(actor, head.party, answers, requests);
  const [on, letter, channel] = [heading.on ?? head.on, heading.letter ?? head.letter, heading.channel ?? head.channel];
  const arrivedOn = heading.arrivedOn ?? head.arrivedOn;
  requireArrival(actor, on, arrivedOn);
  if (head.voided) throw new Refusal('conflict', { code: 'correction-of-void' });

  const hasAttachment = attachments.length > 0;
  const byAct = rows && groupBy(rows, ({ reference, outcome }) => `${reference} ${outcome}`);
  const parts = decideParts(requests, (part) => {
    const { request, acts } = part;
    const correct = (act: Act, change: { voids: true } | { replacement: Replacement }): void => {
      const command = { type: 'correct', corrects: act.number, reason, hasAttachment, ...change } as const;
      acts.push(decide(withActs(fileSeenBy(actor, request), acts), command, contextOf(actor)));
    };
    const standing = actsOfLetter(request, id).filter(({ voided }) => !voided);
    for (const type of OUTCOMES) {
      const [act, ...further] = standing.filter((each) => each.type === type);
      const own = byAct?.get(`${request.reference} ${type}`);
      const table = own && tableOf(actor, request, own);
      for (const each of act ? [act, ...further] : []) {
        const replacement = { ...newHeading(each, heading), ...(table && newTable(each, table)) };
        if (voids || (byAct && (!own || each !== act))) correct(each, { voids: true });
        else if (Object.keys(replacement).length > 0) correct(each, { replacement });
      }
      if (act || !own) continue;
      // The other hosted Party has the letter, so nothing can have been left out of it by a slip.
      if (hostsBoth(actor.hostedParties) && wasLetter(request.file.acts.find((each) => each.inLetter === id) ?? head))
        throw new Refusal('conflict', { code: 'correction-of-delivered' });
      const added = decideRows(actor, part, { type, on, letter, channel, hasAttachment, ...table }, own);
      acts.push(withoutBlanks({ ...added, inLetter: id, arrivedOn, withoutCalculations: head.withoutCalculations }));
    }
  });
  if (parts.length === 0) throw unchanged;
  await storeParts(actor.name, await sealParts(actor.name, parts, attachments));
  return { id };
}

function newHeading(act: Act, heading: Replacement): Replacement {
  const changed = HEADING.filter((field) => heading[field] !== undefined && heading[field] !== (act[field] ?? ''));
  return Object.fromEntries(changed.map((field) => [field, heading[field]]));
}

/** Only what differs, so that an act that was right is left alone. The rows say all, so nothing said of all stays. */
function newTable(act: Act, { assignments, particulars, stations }: Table): Replacement {
  const byId = <Row extends { id: string }>(rows: Row[] = []): Map<string, Row> =>
    new Map(rows.map((row) => [row.id, row]));
  const proposed = byId(act.stations);
  const isProposed = (station: Table['stations'][number]): boolean =>
    proposed.has(station.id) && differences(proposed.get(station.id)!, station).length === 0;
  return {
    ...(!isDeepStrictEqual(act.assignments.toSorted(), assignments.toSorted()) && { assignments }),
    ...(!isDeepStrictEqual(byId(act.particulars), byId(particulars)) && { particulars }),
    ...((proposed.size !== stations.length || !stations.every(isProposed)) && { stations }),
    ...(act.conditions && { conditions: '' }),
    ...(act.calculations && { calculations: '' }),
    ...(act.counterProposal && { counterProposal: '' }),
    ...(Object.keys(act.limits ?? {}).length > 0 && { limits: {} }),
  };
}
