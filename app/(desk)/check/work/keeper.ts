import type { Work } from '@/lib/server/checks/kept/reading';
import type { Purpose } from '../checked';

export interface Kept {
  work: Work;
  file?: File;
}

/** A browser lets a request outlive its page only below 64 KiB. */
const MOST_KEPT_ALIVE = 15_000;

export function partsOf(json: unknown, file?: File): FormData {
  const parts = new FormData();
  parts.set('json', JSON.stringify(json));
  if (file) parts.set('file', file, 'file');
  return parts;
}

/** Keeps one panel's work on the server, one write at a time. Of those that wait, only the last is made. */
class Keeper {
  private waiting?: Kept;
  private writing = Promise.resolve(true);

  constructor(private readonly address: string) {
    addEventListener('pagehide', () => void this.write());
  }

  /** Whether it is kept. */
  keep(kept: Kept): Promise<boolean> {
    this.waiting = kept;
    return (this.writing = this.writing.then((earlier) => (this.waiting ? this.write() : earlier)));
  }

  async recall(): Promise<Kept> {
    await this.writing;
    const response = await fetch(this.address);
    const parts = await response.formData();
    const work = JSON.parse(String(parts.get('json'))) as Work;
    const [content, facts] = [parts.get('file'), work.reading?.file];
    return { work, file: content && facts ? new File([content], facts.name, facts) : undefined };
  }

  private async write(): Promise<boolean> {
    if (!this.waiting) return true;
    const { work, file } = this.waiting;
    this.waiting = undefined;
    const warn = (event: Event): void => event.preventDefault();
    try {
      const keepalive = JSON.stringify(work).length < MOST_KEPT_ALIVE;
      const response = await fetch(this.address, { method: 'PUT', body: partsOf(work), keepalive });
      if (!response.ok || !((await response.json()) as { needsFile: boolean }).needsFile) return response.ok;
      addEventListener('beforeunload', warn);
      return (await fetch(this.address, { method: 'PUT', body: partsOf(work, file) })).ok;
    } catch {
      return false;
    } finally {
      removeEventListener('beforeunload', warn);
    }
  }
}

// They outlive the page, so that Back waits for what was still being written.
const keepers = new Map<string, Keeper>();

export function keeperOf(panel: 'file' | 'station', incomingFrom: Purpose['incomingFrom']): Keeper {
  const place = incomingFrom ? `${panel}-${incomingFrom}` : panel;
  if (!keepers.has(place)) keepers.set(place, new Keeper(`/check/work?place=${place}`));
  return keepers.get(place)!;
}
