import type { ApiRoute } from './api-route';
import { adviceRoutes } from './advice';
import { answerRoutes } from './answers';
import { applicationRoutes } from './applications';
import { approvalRoutes, withApproval } from './approvals';
import { checkRoutes } from './checks';
import { caseRoutes } from './cases';
import { editionRoutes } from './editions';
import { exportRoutes } from './exports';
import { inboxRoutes } from './inbox';
import { interferenceRoutes } from './interference';
import { exchangeRoutes } from './exchange';
import { ituRoutes } from './itu';
import { letterRoutes } from './letters';
import { libraryRoutes } from './library';
import { withOrdinaryLetters } from './ordinary-letters';
import { outboxRoutes } from './outbox';
import { paperRoutes } from './paper';
import { peopleRoutes } from './people';
import { pastRoutes } from './past';
import { registerRoutes } from './register';
import { releaseRoutes } from './releases';
import { preliminaryRoutes } from './preliminary';
import { requestRoutes } from './requests';
import { statisticsRoutes } from './statistics';
import { searchRoutes } from './search';
import { savedCheckRoutes } from './saved-checks';
import { studyRoutes } from './studies';
import { tokenRoutes } from './tokens';

export const ROUTES: ApiRoute[] = [
  ...checkRoutes,
  ...savedCheckRoutes,
  ...adviceRoutes,
  ...answerRoutes,
  ...applicationRoutes,
  ...approvalRoutes,
  ...requestRoutes,
  ...caseRoutes,
  ...editionRoutes,
  ...exportRoutes,
  ...inboxRoutes,
  ...interferenceRoutes,
  ...exchangeRoutes,
  ...ituRoutes,
  ...letterRoutes,
  ...libraryRoutes,
  ...outboxRoutes,
  ...paperRoutes,
  ...peopleRoutes,
  ...pastRoutes,
  ...registerRoutes,
  ...releaseRoutes,
  ...preliminaryRoutes,
  ...statisticsRoutes,
  ...searchRoutes,
  ...studyRoutes,
  ...tokenRoutes,
]
  .map(withOrdinaryLetters)
  .map(withApproval);
