import { readContained } from '@/lib/formats/asice/container';
import type { NewFile } from '@/lib/server/files/blobs';

/** The file itself, or with `?document=N` a document inside it, under the same access rule. */
export function fileOrContained(request: Request, file: NewFile): NewFile {
  const place = new URL(request.url).searchParams.get('document');
  return place === null ? file : readContained(file.content, Number(place) - 1);
}
