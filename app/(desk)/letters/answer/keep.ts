import { z } from 'zod';
import { sheetSchema } from './sheet';

// IndexedDB, since a scan and the calculations of 5,000 rows are too much for localStorage.
const STORE = 'letters';
const keptSchema = z.object({ sheet: sheetSchema, files: z.array(z.instanceof(File)) });
export type Kept = z.infer<typeof keptSchema>;

let opened: Promise<IDBDatabase> | undefined;

async function inStore(work: (store: IDBObjectStore) => IDBRequest): Promise<unknown> {
  opened ??= new Promise((resolve, reject) => {
    const request = indexedDB.open('borderband.answers');
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
  const transaction = (await opened).transaction(STORE, 'readwrite');
  const request = work(transaction.objectStore(STORE));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

export async function recall(key: string): Promise<Kept | undefined> {
  const [sheet, files = []] = await Promise.all(
    ['sheet', 'files'].map((part) => inStore((store) => store.get([key, part]))),
  );
  return sheet === undefined ? undefined : keptSchema.parse({ sheet, files });
}

/** The parts are kept apart, so that a keystroke does not write the scan again. */
export async function keep<Part extends keyof Kept>(key: string, part: Part, value: Kept[Part]): Promise<void> {
  await inStore((store) => store.put(value, [key, part]));
}

export async function forget(key: string): Promise<void> {
  await inStore((store) => store.delete(IDBKeyRange.bound([key], [key, []])));
}
