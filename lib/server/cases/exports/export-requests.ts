import { CONSENT_COLUMNS, consentCells } from '@/lib/formats/limit-columns';
import { exportListing, type Listed } from '@/lib/formats/export';
import type { Words } from '@/lib/i18n/words';
import { currentState } from '@/lib/procedures/request';
import { coursesOf } from '@/lib/procedures/request/courses';
import { isResultOnly, pastOf } from '@/lib/procedures/request/past';
import type { Actor } from '../../accounts/actor';
import { isStaff, requireRole } from '../../accounts/roles';
import { now, todayIn } from '../../platform/clock';
import type { NewFile } from '../../files/blobs';
import { parseInput } from '../../platform/input';
import { fileSeenBy, visibleRequest } from '../requests/access';
import { listQuerySchema, listRequests } from '../requests/list-requests';
import type { StoredRequest } from '../requests/stored-request';
import { formatSchema, refuseTooMany } from './format';

export const requestsExportSchema = listQuerySchema.omit({ page: true, pageSize: true }).extend(formatSchema.shape);

const detailColumns = [
  'status',
  'basis',
  'reference',
  'conditions',
  'basis_on',
  'excludes_820_821_mhz',
  'due_on',
  'disputed',
  ...CONSENT_COLUMNS,
  'sent_on',
  'received_on',
  'answered_on',
  'request_letter',
  'answer_letter',
  'own_number',
  'result_only',
];

/** Each assignment with the characteristics now asked for, or agreed. */
export async function exportRequest(actor: Actor, reference: string, query: unknown, words: Words): Promise<NewFile> {
  const request = await visibleRequest(actor, reference);
  const { format } = parseInput(formatSchema, query);
  return exportListing(format, { title: reference, detailColumns, items: assignmentsOf(actor, request) }, words);
}

/** Every assignment of the requests that the list's filters find, on all its pages. */
export async function exportRequests(actor: Actor, query: unknown, words: Words): Promise<NewFile> {
  requireRole(actor, isStaff);
  const { format, ...filter } = parseInput(requestsExportSchema, query);
  // A request that arrives meanwhile shifts the pages, and would bring one reference twice.
  const references = new Set<string>();
  for (let page = 1, more = true; more; page++) {
    const { items, pageSize, total } = await listRequests(actor, { ...filter, page });
    for (const { reference } of items) references.add(reference);
    more = page * pageSize < total;
  }
  const items: Listed[] = [];
  for (const reference of references) {
    for (const item of assignmentsOf(actor, await visibleRequest(actor, reference))) items.push(item);
    refuseTooMany(items.length);
  }
  return exportListing(format, { title: `requests-${todayIn(actor.party)}`, detailColumns, items }, words);
}

function assignmentsOf(actor: Actor, request: StoredRequest): Listed[] {
  const state = currentState(fileSeenBy(actor, request), now());
  const courses = new Map(coursesOf(state).map((course) => [course.id, course]));
  const marks = { own_number: pastOf(state.acts)?.number, result_only: isResultOnly(state.acts) ? 'yes' : undefined };
  return state.assignments.map(({ id, station, status, outcome, dueOn, disputed, theirId }) => {
    const course = courses.get(id);
    const consent = status === 'agreed' || status === 'deemed-agreed' ? outcome : null;
    return {
      station: consent?.station ?? station,
      ended: status === 'withdrawn',
      tone: consent ? 'good' : status === 'objected' ? 'bad' : status === 'withdrawn' ? 'neutral' : 'waiting',
      details: {
        status,
        basis: consent && status,
        reference: request.reference,
        conditions: consent?.conditions,
        basis_on: consent?.undated ? undefined : consent?.on,
        excludes_820_821_mhz: consent?.excludes820To821Mhz ? 'yes' : undefined,
        due_on: dueOn,
        disputed: disputed ? 'yes' : undefined,
        ...consentCells(consent?.limits, theirId),
        sent_on: course?.sentOn,
        received_on: course?.receivedOn,
        answered_on: course?.answeredOn,
        request_letter: course?.requestLetter,
        answer_letter: course?.answerLetter,
        ...marks,
      },
    };
  });
}
