import { useEffect, useRef, useState } from 'react';
import { forget, keep, type Kept } from './keep';

const PAUSE_MS = 150;

interface Keeping {
  state: 'untouched' | 'keeping' | 'kept' | 'failed';
  /** Forgets the letter, and keeps nothing more. */
  end: () => Promise<void>;
}

/** Keeps a letter in the browser from its first change on. */
export function useKeeping(key: string, first: Kept, { sheet, files }: Kept): Keeping {
  const [last, setLast] = useState<Kept & { failed?: boolean }>(first);
  const ended = useRef(false);
  const isBehind = last.sheet !== sheet || last.files !== files;
  useEffect(() => {
    if (!isBehind) return;
    let isDue = true;
    function write(): void {
      if (ended.current || !isDue) return;
      isDue = false;
      // A letter that came back from approval opens with files that this browser does not hold yet.
      const lacksFiles = last === first || last.failed || files !== last.files;
      Promise.all([keep(key, 'sheet', sheet), lacksFiles && keep(key, 'files', files)]).then(
        () => setLast({ sheet, files }),
        () => setLast({ sheet, files, failed: true }),
      );
    }
    const timer = setTimeout(write, PAUSE_MS);
    addEventListener('beforeunload', write);
    return () => {
      clearTimeout(timer);
      removeEventListener('beforeunload', write);
    };
  }, [key, sheet, files, first, last, isBehind]);
  return {
    state: last.failed ? 'failed' : isBehind ? 'keeping' : last === first ? 'untouched' : 'kept',
    async end() {
      ended.current = true;
      await forget(key).catch(() => undefined);
    },
  };
}
