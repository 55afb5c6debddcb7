import { z } from 'zod';
import { STATUS_OF } from '@/app/_server/http';
import { wordsFor } from '@/lib/i18n/words';
import type { RefusalKind } from '@/lib/i18n/problem';
import { signOutsideSchema } from '@/lib/server/cases/approvals/hold-back';
import { stationRecord } from '@/lib/server/platform/input';
import { VERSION } from '@/lib/version';
import { changesData, DEFAULT_BODY_LIMIT_MB, type ApiRoute } from './api-route';
import { problemSchema, stationSchema } from './schemas';

function jsonSchema(schema: z.ZodType, io: 'input' | 'output'): z.core.JSONSchema.BaseSchema {
  const { $schema, ...described } = z.toJSONSchema(schema, {
    io,
    unrepresentable: 'any',
    override: ({ zodSchema, jsonSchema: made }) => {
      if (zodSchema === stationRecord) made.$ref = '#/components/schemas/Station';
      if (zodSchema instanceof z.ZodDate) Object.assign(made, { type: 'string', format: 'date-time' });
      // Answers may gain fields in a later version.
      if (io === 'output') delete made.additionalProperties;
    },
  });
  return described;
}

function parametersOf(route: ApiRoute): object[] {
  const text = { type: 'string' };
  const inPath = [...route.path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: text,
  }));
  const { properties = {}, required = [] } = route.query ? jsonSchema(route.query, 'input') : {};
  const inQuery = Object.entries(properties).map(([name, schema]) => ({
    name,
    in: 'query',
    required: required.includes(name),
    schema,
  }));
  return [
    ...inPath,
    ...inQuery,
    ...(changesData(route) ? [{ name: 'Idempotency-Key', in: 'header', schema: text }] : []),
  ];
}

function bodyOf(body: z.ZodType, { mayWait }: ApiRoute): object {
  const described = jsonSchema(body, 'input');
  if (!mayWait) return described;
  const { properties } = jsonSchema(signOutsideSchema, 'input');
  for (const form of described.anyOf ?? [described]) Object.assign(form.properties ?? {}, properties);
  return described;
}

const WAITS = {
  description: 'Its letter waits for approval or a signature, and nothing has changed yet',
  content: { 'application/json': { schema: jsonSchema(z.object({ approval: z.string() }), 'output') } },
};

function operationOf(route: ApiRoute): object {
  const problem = { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } };
  const failures = Object.entries(STATUS_OF).map(([kind, status]) => [
    status,
    { description: wordsFor().t(`api.title.${kind as RefusalKind}`), content: problem },
  ]);
  const [status, content] =
    'download' in route
      ? [200, { 'application/octet-stream': {} }]
      : [route.status ?? 200, { 'application/json': { schema: jsonSchema(route.answer, 'output') } }];
  return {
    operationId:
      route.method.toLowerCase() + route.path.replace(/\W+(\w?)/g, (_, first: string) => first.toUpperCase()),
    summary: route.summary,
    parameters: parametersOf(route),
    requestBody: route.body && {
      required: true,
      description: `At most ${route.bodyLimitMb ?? DEFAULT_BODY_LIMIT_MB} MB.`,
      content: { 'application/json': { schema: bodyOf(route.body, route) } },
    },
    responses: {
      [status]: { description: route.summary, content },
      ...(route.mayWait && { 202: WAITS }),
      ...('makesNothing' in route && { 200: { description: 'Done, and no act was made', content } }),
      ...Object.fromEntries(failures),
    },
  };
}

/** Made from the schemas that validate the calls. */
export function openApiDocument(routes: ApiRoute[]): object {
  const open = (summary: string): object => ({
    get: { summary, security: [], responses: { 200: { description: summary } } },
  });
  const paths: Record<string, object> = {
    '/api/health': open('Whether the database is ready'),
    '/api/v1/openapi.json': open('This description'),
  };
  for (const route of routes) {
    const path = `/api/v1${route.path}`;
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operationOf(route) };
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Borderband', version: VERSION },
    security: [{ token: [] }],
    paths,
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      schemas: { Station: jsonSchema(stationSchema, 'input'), Problem: jsonSchema(problemSchema, 'output') },
    },
  };
}
