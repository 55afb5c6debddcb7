import type { ReactNode } from 'react';
import type { FileDigest } from '@/lib/record/chain';

export function FileLinks({ reference, files }: { reference: string; files: FileDigest[] }): ReactNode {
  if (files.length === 0) return null;
  return (
    <p className="flex flex-wrap gap-x-4 gap-y-1">
      {files.map(({ name, sha256 }, index) => (
        <a key={index} href={`/cases/${reference}/files/${sha256}`} className="min-w-0 py-0.5">
          {name}
        </a>
      ))}
    </p>
  );
}
