import { dirname, join, relative, sep } from 'node:path';

const ROOT = join(import.meta.dirname, '../..');
const server = (names) => names.split(' ').map((name) => `lib/server/${name}`);

/** From the bottom up. A folder imports from its own layer and from those below it. */
const PURE = [
  ['lib/version', 'lib/arrangement', 'lib/i18n'],
  ['lib/geo'],
  ['lib/propagation'],
  ['lib/compliance'],
  ['lib/record'],
  ['lib/procedures'],
  ['lib/wording'],
  ['lib/formats'],
  ['lib/documents'],
  ['emails'],
];
const LAYERS = [
  ...PURE,
  server('platform database files'),
  server('accounts mail audit installation'),
  server('seal'),
  server('ledger'),
  server('register checks arrangement editions library compare layouts'),
  server('cases'),
  server('jobs runtime backup demo status'),
  ['lib/cli', 'app'],
];
const SERVER_PACKAGES = /^(next|pg|@prisma)(\/|$)/;

const layerOf = (path) =>
  LAYERS.findIndex((folders) => folders.some((folder) => `${path.replace(/\.tsx?$/, '')}/`.startsWith(`${folder}/`)));

export const downwards = {
  meta: {
    messages: {
      unplaced: 'Give {{path}} a layer in scripts/lint/layers.mjs.',
      upwards: '{{path}} lies in a higher layer. Move what is shared down, or pass it in.',
      impure: 'The rules of the Arrangement stay free of the web server and the database.',
    },
  },
  create(context) {
    const own = relative(ROOT, context.filename).replaceAll(sep, '/');
    const layer = layerOf(own);
    function check({ source }) {
      const name = source?.value;
      if (typeof name !== 'string') return;
      const report = (messageId, path) => context.report({ node: source, messageId, data: { path } });
      if (layer < PURE.length && SERVER_PACKAGES.test(name)) return report('impure');
      if (!/^(\.|@\/)/.test(name)) return;
      const path = name.startsWith('@/') ? name.slice(2) : join(dirname(own), name).replaceAll(sep, '/');
      if (layerOf(path) > layer) report('upwards', path);
    }
    if (layer < 0) return { Program: (node) => context.report({ node, messageId: 'unplaced', data: { path: own } }) };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
