import type { ReactElement } from 'react';
import type { Correspondent, Document } from '@/lib/documents/pdf/document';
import { MailBlocks, MailFacts } from './mail-blocks';
import { STYLES } from './styles';

export function MailPage({ document, locale }: { document: Document; locale: string }): ReactElement {
  const { stamp, letterhead, addressee, references, title, blocks, annexes = [], footer } = document;
  return (
    <html lang={locale}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title}</title>
      </head>
      <body style={STYLES.body}>
        <div role="main" style={STYLES.page}>
          {stamp && <p style={STYLES.stamp}>{stamp}</p>}
          {letterhead && (
            <div style={STYLES.letterhead}>
              <Address {...letterhead} />
            </div>
          )}
          {addressee && <Address {...addressee} />}
          {references && <MailFacts facts={references} />}
          <h1 style={STYLES.title}>{title}</h1>
          <MailBlocks blocks={blocks} Heading="h2" />
          {annexes.map((annex, index) => (
            <div key={index} style={STYLES.annex}>
              <h2 style={STYLES.title}>{annex.title}</h2>
              <MailBlocks blocks={annex.blocks} Heading="h3" />
            </div>
          ))}
          {footer && <p style={STYLES.footer}>{footer}</p>}
        </div>
      </body>
    </html>
  );
}

function Address({ name, lines }: Correspondent): ReactElement {
  return (
    <p style={STYLES.paragraph}>
      <strong>{name}</strong>
      {lines.map((line, index) => (
        <span key={index} style={STYLES.small}>
          <br />
          {line}
        </span>
      ))}
    </p>
  );
}
