import type { Transaction } from '../database/client';
import type { RegisterEntry as Row } from '../database/generated/client';
import { takeTurn } from '../database/lock';
import type { EntryEvent } from './entry';
import { addHistory } from './history';

type Columns = Omit<Row, 'station' | 'limits'>;

type Among<Value> = [Value] extends [string] ? { in: Value[] } | { not: Value } : never;

/** Conditions so plain that they can also be tested on a row in hand. */
export type Match = {
  [Name in keyof Columns]?: Columns[Name] | Among<NonNullable<Columns[Name]>>;
};

export function matches(row: Row, match: Match): boolean {
  return Object.entries(match).every(([name, wanted]) => {
    const value = row[name as keyof Columns];
    if (wanted === null || typeof wanted !== 'object') return wanted === undefined || wanted === value;
    return 'in' in wanted ? wanted.in.some((one) => one === value) : wanted.not !== value;
  });
}

/** What the register's rules work on: the database, or a reader's copy of what is due and not yet stored. */
export interface EntryStore {
  /** Of two sources that enter one station at once, the second must see the first. Taken before any entry is written. */
  takeTurn: () => Promise<void>;
  find: (match: Match) => Promise<Row[]>;
  /** Returns how many it changed. */
  update: (match: Match, data: Partial<Columns>) => Promise<number>;
  put: (rows: Row[]) => Promise<void>;
  addHistory: (events: [entryId: string, event: EntryEvent][], authorName?: string, importId?: string) => Promise<void>;
  /** For each entry, a number that is the higher the later its terms were entered. */
  lastEntered: (ids: string[]) => Promise<{ entryId: string; number: number }[]>;
}

export function storedIn(tx: Transaction): EntryStore {
  return {
    takeTurn: () => takeTurn(tx, 'register'),
    find: (where) => tx.registerEntry.findMany({ where }),
    update: async (where, data) => (await tx.registerEntry.updateMany({ where, data })).count,
    async put(rows) {
      await tx.$executeRaw`
        INSERT INTO "RegisterEntry"
        SELECT * FROM jsonb_populate_recordset(NULL::"RegisterEntry", ${JSON.stringify(rows)}::jsonb)
        ON CONFLICT (id) DO UPDATE SET
          reference = excluded.reference, station = excluded.station, basis = excluded.basis,
          conditions = excluded.conditions, "conditionsShared" = excluded."conditionsShared",
          "excludes820To821Mhz" = excluded."excludes820To821Mhz",
          limits = excluded.limits, "theirId" = excluded."theirId",
          "conditionsHaveNoFigure" = excluded."conditionsHaveNoFigure",
          "basisOn" = excluded."basisOn", state = excluded.state, "fallenAway" = false,
          "replacesId" = excluded."replacesId", operator = excluded.operator, "operatorKey" = excluded."operatorKey",
          "stationId" = excluded."stationId", kind = excluded.kind,
          "latitudeDeg" = excluded."latitudeDeg", "longitudeDeg" = excluded."longitudeDeg", cell = excluded.cell,
          shared = excluded.shared, "searchText" = excluded."searchText"`;
    },
    addHistory: (...told) => addHistory(tx, ...told),
    lastEntered: (ids) => tx.$queryRaw`
      SELECT "entryId", max(number) AS number FROM "RegisterEvent"
      WHERE "entryId" = ANY(${ids}) AND body->'terms' IS NOT NULL GROUP BY "entryId"`,
  };
}
