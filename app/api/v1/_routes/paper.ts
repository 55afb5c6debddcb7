import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { enterPaperFile } from '@/lib/server/cases/paper/enter-paper-file';
import { paperFileSchema } from '@/lib/server/cases/paper/plan-paper-file';
import { route } from './api-route';
import { ACT_LIMIT_MB } from './requests';
import { referenceSchema } from './schemas';

export const paperRoutes = [
  route({
    method: 'POST',
    path: '/paper-files',
    summary: 'Enter a running paper file with its past acts, writing to nobody',
    guard: ({ actor }) => requireRole(actor, isOfficer),
    body: paperFileSchema,
    bodyLimitMb: ACT_LIMIT_MB,
    status: 201,
    answer: referenceSchema,
    run: ({ actor, body }) => enterPaperFile(actor, body),
  }),
];
