import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { enterPaperFile } from '@/lib/server/cases/paper/enter-paper-file';
import { paperFileSchema } from '@/lib/server/cases/paper/plan-paper-file';
import { route } from './api-route';
import { ACT_LIMIT_MB } from './requests';
import { referenceSchema } from './schemas';
import { getCase } from '@/lib/server/cases/kinds';
import { actsOf } from '@/lib/server/ledger/read';
import { letterWarning, sameLetterFields } from './same-letter';

export const paperRoutes = [
  route({
    method: 'POST',
    path: '/paper-files',
    summary: 'Enter a running paper file with its past acts, writing to nobody',
    guard: ({ actor }) => requireRole(actor, isOfficer),
    body: paperFileSchema,
    bodyLimitMb: ACT_LIMIT_MB,
    status: 201,
    answer: referenceSchema.extend(sameLetterFields),
    async run(call) {
      const { reference } = await enterPaperFile(call.actor, call.body);
      const first = actsOf(await getCase(call.actor, reference)).find(({ letter }) => letter);
      return { reference, ...(await letterWarning(call, first, first && { reference, number: first.number })) };
    },
  }),
];
