import { useSyncExternalStore } from 'react';

const never = (): (() => void) => () => {};

/** False in the server's HTML, true once the page responds to the user. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
