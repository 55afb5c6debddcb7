import type { ReactElement } from 'react';
import { cellText, isMarked, isWebAddress, type Block, type Fact, type Table } from '@/lib/documents/pdf/document';
import { STYLES } from './styles';

type HeadingTag = 'h2' | 'h3';

export function MailBlocks({ blocks, Heading }: { blocks: Block[]; Heading: HeadingTag }): ReactElement[] {
  return blocks.map((block, index) => <MailBlock key={index} block={block} Heading={Heading} />);
}

function MailBlock({ block, Heading }: { block: Block; Heading: HeadingTag }): ReactElement {
  switch (block.type) {
    case 'heading':
      return <Heading style={STYLES.heading}>{block.text}</Heading>;
    case 'paragraph':
      return <p style={{ ...STYLES.paragraph, ...(block.style && STYLES[block.style]) }}>{block.text}</p>;
    case 'quotation':
      return (
        <blockquote style={{ ...STYLES.quotation, ...(block.fixedWidth && STYLES.fixedWidth) }}>
          {block.text}
        </blockquote>
      );
    case 'facts':
      return <MailFacts facts={block.facts} />;
    case 'list':
      return (
        <ul style={STYLES.paragraph}>
          {block.items.map((item, index) => (
            <li key={index}>{item}</li>
          ))}
        </ul>
      );
    case 'link':
      return (
        <p style={STYLES.paragraph}>
          <a href={isWebAddress(block.url) ? block.url : undefined} style={block.button ? STYLES.button : STYLES.link}>
            {block.text}
          </a>
        </p>
      );
    case 'signature':
      return <p style={STYLES.paragraph}>{[block.closing, '', ...block.lines, ...(block.notes ?? [])].join('\n')}</p>;
    case 'table':
      return <MailTable {...block} />;
    case 'drawing':
      return <p style={STYLES.paragraph}>{block.description}</p>;
  }
}

export function MailFacts({ facts }: { facts: Fact[] }): ReactElement {
  return (
    <table style={STYLES.facts}>
      <tbody>
        {facts.map(({ label, value }, index) => (
          <tr key={index}>
            <th scope="row" style={STYLES.label}>
              {label}
            </th>
            <td style={STYLES.value}>{value}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function MailTable({ columns, rows }: Table): ReactElement {
  return (
    <table style={STYLES.table}>
      <thead>
        <tr>
          {columns.map(({ heading, align = 'left' }, index) => (
            <th key={index} scope="col" style={{ ...STYLES.columnHeading, textAlign: align }}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index}>
            {row.map((cell, column) => (
              <td
                key={column}
                style={{ ...STYLES.cell, textAlign: columns[column]?.align, ...(isMarked(cell) && STYLES.marked) }}
              >
                {cellText(cell)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
