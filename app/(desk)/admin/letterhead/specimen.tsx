import type { ReactNode } from 'react';
import type { Block, Document } from '@/lib/documents/pdf/document';

interface Props {
  document: Document;
  locale: string;
  emblemLabel: string;
}

function SpecimenBlock({ block }: { block: Block }): ReactNode {
  if (block.type === 'paragraph') return <p>{block.text}</p>;
  if (block.type !== 'signature') return null;
  return (
    <div className="whitespace-pre-line">
      <p>{block.closing}</p>
      <p className="mt-8 w-2/5 border-t border-black" />
      <p className="mt-1">{block.lines.join('\n')}</p>
      <p className="mt-2 text-xs">{block.notes?.join('\n')}</p>
    </div>
  );
}

/** The page as the PDF lays it out. */
export function Specimen({ document, locale, emblemLabel }: Props): ReactNode {
  const { letterhead, addressee, references = [], title, blocks } = document;
  const emblem = letterhead?.emblem && `data:image/png;base64,${Buffer.from(letterhead.emblem).toString('base64')}`;
  return (
    <div lang={locale} className="border-line space-y-3 border bg-white p-6 text-sm wrap-anywhere text-black shadow-sm">
      <div className="border-b border-black pb-2 text-center">
        {emblem && <img src={emblem} alt={emblemLabel} className="mx-auto mb-2 h-16 max-w-48 object-contain" />}
        <p className="text-base font-bold">{letterhead?.name}</p>
        <p className="text-xs">{letterhead?.lines.join(' · ')}</p>
      </div>
      <div className="grid grid-cols-2 gap-4 text-xs">
        <div className="whitespace-pre-line">
          <p className="text-sm font-bold">{addressee?.name}</p>
          <p>{addressee?.lines.join('\n')}</p>
        </div>
        <div>
          {references.map(({ label, value }) => (
            <p key={label}>
              {label} <b className="ml-1">{value}</b>
            </p>
          ))}
        </div>
      </div>
      <p className="text-base font-bold">{title}</p>
      {blocks.map((block, index) => (
        <SpecimenBlock key={index} block={block} />
      ))}
    </div>
  );
}
