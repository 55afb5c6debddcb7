import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import type { MigrationList, SchemaEngine } from '@prisma/schema-engine-wasm';
import pg from 'pg';
import { packageFolder } from '../platform/package-folder';
import { migrationsFolder, type Migration } from './migrations';

interface Bindings {
  SchemaEngine: typeof SchemaEngine;
  __wbg_set_wasm: (exports: WebAssembly.Exports) => void;
}

export const NO_FILTERS = { externalTables: [], externalEnums: [] };

export function migrationList(migrations: Migration[]): MigrationList {
  return {
    baseDir: migrationsFolder(),
    lockfile: { path: 'migration_lock.toml', content: 'provider = "postgresql"' },
    shadowDbInitScript: '',
    migrationDirectories: migrations.map(({ name, sql }) => ({
      path: name,
      migrationFile: { path: 'migration.sql', content: { tag: 'ok', value: sql } },
    })),
  };
}

let bindings: Promise<Bindings> | undefined;

/** Node 20 cannot import a .wasm file, so this does by hand what the package's entry point does. */
async function instantiate(): Promise<Bindings> {
  const glue = await import('@prisma/schema-engine-wasm/schema_engine_bg');
  const entry = createRequire(join(packageFolder(), 'package.json')).resolve('@prisma/schema-engine-wasm');
  const { instance } = await WebAssembly.instantiate(readFileSync(join(dirname(entry), 'schema_engine_bg.wasm')), {
    './schema_engine_bg.js': glue as unknown as WebAssembly.ModuleImports,
  });
  const loaded = glue as unknown as Bindings;
  loaded.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return loaded;
}

/** The engine reads Postgres's catalogue, whose type `"char"` the adapter does not know. Its values are text. */
function poolForCatalogue(connectionString: string): pg.Pool {
  const pool = new pg.Pool({ connectionString, max: 1 });
  const query = pool.query.bind(pool) as (...args: unknown[]) => Promise<Partial<pg.QueryResult>>;
  const { CHAR, TEXT } = pg.types.builtins;
  return Object.assign(pool, {
    async query(...args: unknown[]) {
      const result = await query(...args);
      for (const field of result.fields ?? []) if (field.dataTypeID === CHAR) field.dataTypeID = TEXT;
      return result;
    },
  });
}

/** For development only. Runs Prisma's engine in its WebAssembly build: the native one would have to be downloaded. */
export async function withSchemaEngine<Result>(
  connectionString: string,
  work: (engine: SchemaEngine) => Promise<Result>,
): Promise<Result> {
  const { SchemaEngine } = await (bindings ??= instantiate());
  const pool = poolForCatalogue(connectionString);
  let scriptError: unknown;
  const factory = new PrismaPg(pool);
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const adapter = await connect();
    // The adapter would split the script at every semicolon, also inside the body of a trigger.
    adapter.executeScript = async (script) => {
      await pool.query(script).catch((error: unknown) => {
        throw (scriptError = error);
      });
    };
    return adapter;
  };
  // A diff replays the migrations, and its caller has already made a scratch database for that.
  factory.connectToShadowDb = factory.connect;
  try {
    const adapter = bindMigrationAwareSqlAdapterFactory(factory);
    return await work(await SchemaEngine.new({ datamodels: undefined }, () => undefined, adapter));
  } catch (error) {
    // The engine reports a failed script by a number only.
    throw scriptError ?? error;
  } finally {
    await pool.end();
  }
}
