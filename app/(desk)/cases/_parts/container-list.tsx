import type { ReactNode } from 'react';
import { orRefusal, pageActor } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { isContainerName, LARGEST_DOCUMENT_MB, listContainer } from '@/lib/formats/asice/container';
import type { Actor } from '@/lib/server/accounts/actor';
import type { NewFile } from '@/lib/server/files/blobs';

interface Props {
  name: string;
  /** Of a route that answers with `fileOrContained`. */
  href: string;
  read: (actor: Actor) => Promise<NewFile>;
}

/** The documents inside an .edoc or .asice. Nothing for any other file. */
export async function ContainerList({ name, href, read }: Props): Promise<ReactNode> {
  if (!isContainerName(name)) return null;
  const { t } = await getWords();
  const { result, fault } = await orRefusal(read(await pageActor()).then(({ content }) => listContainer(content)));
  return (
    <div className="border-line my-1 space-y-1 border-l-2 pl-3 text-sm wrap-anywhere">
      <p>{t('container.inside', { name })}</p>
      {result && (
        <ul>
          {result.documents.map((document, place) => (
            <li key={place}>
              {document.isTooLarge ? (
                document.name
              ) : (
                <a href={`${href}?document=${place + 1}`} className="inline-block py-0.5">
                  {document.name}
                </a>
              )}{' '}
              <span className="text-muted ml-1">
                {t('container.size', { sizeKb: Math.ceil(document.sizeBytes / 1024) })}
                {document.isTooLarge && ` ${t('container.tooLarge', { limitMb: LARGEST_DOCUMENT_MB })}`}
              </span>
            </li>
          ))}
        </ul>
      )}
      {result?.documents.length === 0 && <p>{t('container.empty')}</p>}
      <p className="hint">{fault ?? t(result?.signatureFiles ? 'container.unchecked' : 'container.unsigned')}</p>
    </div>
  );
}
