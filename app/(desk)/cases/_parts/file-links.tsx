import type { ReactNode } from 'react';
import type { FileDigest } from '@/lib/record/chain';
import { getCaseFile } from '@/lib/server/cases/files';
import { ContainerList } from './container-list';

interface Props {
  reference: string;
  files: FileDigest[];
}

export function FileLinks({ reference, files }: Props): ReactNode {
  if (files.length === 0) return null;
  return (
    <div>
      <p className="flex flex-wrap gap-x-4 gap-y-1">
        {files.map(({ name, sha256 }, index) => (
          <a key={index} href={`/cases/${reference}/files/${sha256}`} className="min-w-0 py-0.5">
            {name}
          </a>
        ))}
      </p>
      <CaseContainers reference={reference} files={files} />
    </div>
  );
}

export function CaseContainers({ reference, files }: Props): ReactNode {
  return files.map(({ name, sha256 }, index) => (
    <ContainerList
      key={index}
      name={name}
      href={`/cases/${reference}/files/${sha256}`}
      read={(actor) => getCaseFile(actor, reference, sha256)}
    />
  ));
}
