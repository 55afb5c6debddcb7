import { z } from 'zod';
import { toRecord } from '@/lib/formats';
import { FIGURE_KEYS } from '@/lib/formats/itu/notice-type';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { day, party, stationRecord } from '@/lib/server/platform/input';
import { exportForItu, ituFileSchema, ituQuerySchema, listForItu } from '@/lib/server/register/itu/list';
import { notificationSchema, recordNotification } from '@/lib/server/register/itu/record';
import { ITU_STATUSES } from '@/lib/server/register/itu/standing';
import { route, type ApiRoute } from './api-route';
import { pageOf } from './schemas';

const itemSchema = z.object({
  entry: z.string(),
  station: stationRecord,
  reference: z.string().optional(),
  status: z.enum(ITU_STATUSES),
  notifiedOn: day.optional(),
  ituReference: z.string().optional(),
  noticeType: z.string(),
  agreedBy: party.optional(),
  missing: z.array(z.string()).describe('The keys and blocks of the notice for which the entry has no figure.'),
});

export const ituRoutes: ApiRoute[] = [
  route({
    method: 'GET',
    path: '/register/itu-notifications',
    summary: "List the Party's coordinated stations that are still to be notified to ITU, or have been",
    query: ituQuerySchema,
    answer: pageOf(itemSchema).extend({
      counts: z.object({ due: z.number(), notified: z.number() }),
      incomplete: z.number().describe('How many of those that match lack a figure.'),
    }),
    async run({ actor, query }) {
      const list = await listForItu(actor, query);
      const items = list.items.map(({ entry, status, notification, noticeType, agreedBy, missing }) => ({
        ...{ entry: entry.id, station: toRecord(entry.station), reference: entry.reference, status },
        ...{ notifiedOn: notification?.on, ituReference: notification?.ituReference, noticeType, agreedBy },
        missing: missing.map((figure) => FIGURE_KEYS[figure]),
      }));
      return { ...list, items };
    },
  }),
  route({
    method: 'POST',
    path: '/register/itu-notifications',
    summary: 'Record, correct or void the notification of some entries to ITU: of all, or of none',
    status: 201,
    guard: ({ actor }) => requireRole(actor, isOfficer),
    body: notificationSchema,
    answer: z.object({ count: z.number() }),
    run: ({ actor, body }) => recordNotification(actor, body),
  }),
  {
    method: 'GET',
    path: '/register/itu-notices',
    summary: 'Download the ITU notices of the stations that are to be notified; it records nothing',
    query: ituFileSchema,
    download: ({ actor, query }) => exportForItu(actor, query),
  },
];
