import type { Layout } from './preview';

/** Layouts by the headings that they were chosen for, oldest first. */
export type Memory = Record<string, Layout>;

const MOST_REMEMBERED = 30;
const keyOf = (userId: string): string => `borderband.layouts.1.${userId}`;

export function recall(userId: string): Memory {
  try {
    return { ...(JSON.parse(localStorage.getItem(keyOf(userId)) ?? '{}') as Memory) };
  } catch {
    return {};
  }
}

/** Without a layout, the headings are forgotten. */
export function remember(userId: string, headings: string, layout?: Layout): void {
  const kept = Object.entries(recall(userId)).filter(([key]) => key !== headings);
  if (layout) kept.push([headings, layout]);
  try {
    localStorage.setItem(keyOf(userId), JSON.stringify(Object.fromEntries(kept.slice(-MOST_REMEMBERED))));
  } catch {
    // Storage may be full or switched off. The user is then asked again next time.
  }
}
