import { z } from 'zod';
import { createToken, listTokens, newTokenSchema, revokeToken } from '@/lib/server/accounts/own-tokens';
import { day } from '@/lib/server/platform/input';
import { route } from './api-route';
import { emptySchema } from './schemas';

const tokenSchema = z.object({ id: z.string(), label: z.string(), createdOn: day });

export const tokenRoutes = [
  route({
    method: 'GET',
    path: '/tokens',
    summary: "List the caller's API tokens",
    answer: z.object({ items: z.array(tokenSchema) }),
    run: async ({ actor }) => ({ items: await listTokens(actor) }),
  }),
  route({
    method: 'POST',
    path: '/tokens',
    summary: 'Make an API token',
    body: newTokenSchema,
    status: 201,
    secret: 'token',
    answer: tokenSchema.extend({ token: z.string().nullable().describe('Given once: null when a call is repeated.') }),
    run: ({ actor, body }) => createToken(actor, body),
  }),
  route({
    method: 'DELETE',
    path: '/tokens/{id}',
    summary: "Revoke one of the caller's API tokens",
    answer: emptySchema,
    run: ({ actor, param }) => revokeToken(actor, param('id')).then(() => ({})),
  }),
];
