import { LARGEST_FILE_MB, LONGEST_OPENING_S } from '@/lib/formats/table/limits';
import type { Answer, Job, ReadingState } from './preview';

/** One file in a worker of its own, so that closing it stops the work at once and frees the memory. */
export class StationFileReader {
  state: ReadingState = {};
  private worker?: Worker;
  private waiting?: Omit<Job, 'file'>;
  private busy = false;
  private watch?: ReturnType<typeof setTimeout>;
  private readonly waiters: (() => void)[] = [];

  constructor(
    readonly file: File,
    private readonly onState: (state: ReadingState) => void,
  ) {}

  /** Of the jobs that are asked for while one runs, only the last is done. */
  read(job: Omit<Job, 'file'>): void {
    if (this.file.size > LARGEST_FILE_MB * 2 ** 20)
      return this.show({ problem: { code: 'too-large', values: { limitMb: LARGEST_FILE_MB } } });
    this.waiting = job;
    if (!this.busy) this.next();
  }

  async settled(): Promise<ReadingState> {
    if (this.busy) await new Promise<void>((resume) => this.waiters.push(resume));
    return this.state;
  }

  close(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.state = { problem: { code: 'import-stopped' } };
    this.rest();
  }

  private next(): void {
    this.worker ??= this.start();
    this.busy = true;
    this.expectWord();
    this.worker.postMessage({ ...this.waiting!, file: this.file } satisfies Job);
    this.waiting = undefined;
    if (!this.state.preview) this.show({ progress: { stage: 'opening' } });
  }

  private start(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url));
    worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      this.expectWord();
      if ('progress' in data) return this.show({ preview: this.state.preview, progress: data.progress });
      if (this.waiting) return this.next();
      // A sheet or an encoding that cannot be read must leave the means to choose another.
      this.show({ preview: this.state.preview, ...data });
      this.rest();
    };
    worker.onerror = () => {
      this.close();
      this.show({ problem: { code: 'import-reader-failed' } });
    };
    return worker;
  }

  /** A worker that stays silent for too long is ended, whatever holds it up. */
  private expectWord(): void {
    clearTimeout(this.watch);
    this.watch = setTimeout(() => {
      this.close();
      this.show({ problem: { code: 'station-file-too-slow', values: { seconds: LONGEST_OPENING_S } } });
    }, LONGEST_OPENING_S * 1000);
  }

  private show(state: ReadingState): void {
    this.state = state;
    this.onState(state);
  }

  private rest(): void {
    clearTimeout(this.watch);
    this.busy = false;
    for (const resume of this.waiters.splice(0)) resume();
  }
}
