import { z } from 'zod';

export interface Paging {
  page: number;
  pageSize: number;
  total: number;
}

export interface Page<Item> extends Paging {
  items: Item[];
}

/** To be spread into the schema of a list's query. */
export const pagingFields = {
  page: z.coerce.number().int().min(1).max(1_000_000).default(1),
  pageSize: z.coerce.number().int().min(1).max(200).default(25),
};

export function rowsOf({ page, pageSize }: Omit<Paging, 'total'>): { skip: number; take: number } {
  return { skip: (page - 1) * pageSize, take: pageSize };
}

/** One page of a list. A page that is not full is the last, so only a full one needs the rows counted. */
export async function pageOf<Row>(
  { page, pageSize }: Omit<Paging, 'total'>,
  find: (rows: ReturnType<typeof rowsOf>) => Promise<Row[]>,
  count: () => Promise<number>,
): Promise<Page<Row>> {
  const rows = rowsOf({ page, pageSize });
  const items = await find(rows);
  const isLast = items.length < pageSize && (items.length > 0 || page === 1);
  return { page, pageSize, items, total: isLast ? rows.skip + items.length : await count() };
}
