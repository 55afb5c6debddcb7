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
