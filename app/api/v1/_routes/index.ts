import type { ApiRoute } from './api-route';
import { checkRoutes } from './checks';
import { deskRoutes } from './desk';
import { outboxRoutes } from './outbox';
import { requestRoutes } from './requests';

export const ROUTES: ApiRoute[] = [...checkRoutes, ...requestRoutes, ...deskRoutes, ...outboxRoutes];
