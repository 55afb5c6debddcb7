import { exportRegister, registerExportSchema } from '@/lib/server/cases/exports/export-register';
import { exportRequest, exportRequests, requestsExportSchema } from '@/lib/server/cases/exports/export-requests';
import { formatSchema } from '@/lib/server/cases/exports/format';
import type { ApiRoute } from './api-route';

export const exportRoutes: ApiRoute[] = [
  {
    method: 'GET',
    path: '/requests/{reference}/export',
    summary: "Download a request's assignments",
    query: formatSchema,
    download: ({ actor, param, query, words }) => exportRequest(actor, param('reference'), query, words),
  },
  {
    method: 'GET',
    path: '/exports/requests',
    summary: 'Download the assignments of the requests that match',
    query: requestsExportSchema,
    download: ({ actor, query, words }) => exportRequests(actor, query, words),
  },
  {
    method: 'GET',
    path: '/exports/register',
    summary: 'Download the entries of the register that match',
    query: registerExportSchema,
    download: ({ actor, query, words }) => exportRegister(actor, query, words),
  },
];
