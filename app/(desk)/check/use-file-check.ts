import { useRef, useState } from 'react';
import type { FormResult } from '@/app/_ui/form-result';
import { useWords } from '@/app/_ui/words';
import type { Amendment } from '@/lib/compliance/amendment';
import type { CheckProgress } from './check-event';
import type { KeptResult } from './checked';
import { fetchCheck, type CheckCall } from './fetch-check';

type Answer = Promise<FormResult<KeptResult>>;

interface FileCheckState {
  checkId?: string;
  checked?: KeptResult;
  progress?: CheckProgress;
  check: (rows: Blob, stated: Record<string, string>) => Answer;
  /** The whole file is checked again, since one station's change can alter its neighbours' findings. */
  amend: (amendments: Amendment[]) => Answer;
  recall: (id: string) => Answer;
  cancel: () => void;
}

/** The page's last result. A new call ends the one before it, which then answers with neither data nor faults. */
export function useFileCheck(): FileCheckState {
  const words = useWords();
  const [{ checkId, checked }, setLast] = useState<Pick<FileCheckState, 'checkId' | 'checked'>>({});
  const [progress, setProgress] = useState<CheckProgress>();
  const running = useRef<AbortController>(null);

  async function run(call: CheckCall, showsProgress = false): Answer {
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    try {
      const answer = await fetchCheck(call, { signal, onProgress: showsProgress ? setProgress : undefined, words });
      if (answer.data) setLast({ checkId: answer.data.id, checked: answer.data });
      return answer;
    } catch (error) {
      if (signal.aborted) return {};
      throw error;
    } finally {
      if (showsProgress) setProgress(undefined);
    }
  }

  return {
    checkId,
    checked,
    progress,
    check(rows, stated) {
      const mayBeAmended = checkId && checked?.amendments.length !== 0;
      return run({ query: mayBeAmended ? { ...stated, previous: checkId } : stated, body: rows }, true);
    },
    amend: (amendments) => run({ query: { from: checkId! }, body: JSON.stringify({ amendments }) }),
    recall(id) {
      setLast({ checkId: id });
      return run({ query: { id } });
    },
    cancel: () => running.current?.abort(),
  };
}
