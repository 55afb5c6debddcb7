import { pageNumber } from '@/app/_ui/address';
import type { Page } from '@/lib/server/platform/paging';

export const PATH = '/register/compare';

/** What the address holds: the outcome that is shown, and the page of each table. */
export type View = Partial<Record<'show' | 'page' | 'unread', string>>;

/** The last page stands in for one that is gone, as when the register has been put right meanwhile. */
export function slicePage<Item>(all: readonly Item[], asked: string | undefined, pageSize: number): Page<Item> {
  const page = Math.min(pageNumber(asked), Math.ceil(all.length / pageSize) || 1);
  return { page, pageSize, total: all.length, items: all.slice((page - 1) * pageSize, page * pageSize) };
}
