import type { CSSProperties } from 'react';

const RULE = '1px solid #c4c9d0';
const TYPED: CSSProperties = { whiteSpace: 'pre-wrap', overflowWrap: 'break-word' };

/** Set on each element, since many mail programs drop style sheets. */
export const STYLES = {
  body: { margin: 0, backgroundColor: '#fff', color: '#111', font: '15px/1.5 Arial, Helvetica, sans-serif' },
  page: { maxWidth: 760, margin: '0 auto', padding: 24 },
  stamp: { margin: '0 0 20px', padding: 8, border: '2px solid #111', fontWeight: 700, textAlign: 'center' },
  letterhead: { marginBottom: 20, borderBottom: '2px solid #111', textAlign: 'center' },
  title: { margin: '20px 0 12px', fontSize: 18, lineHeight: 1.3 },
  heading: { margin: '20px 0 6px', fontSize: 15 },
  paragraph: { margin: '0 0 12px', ...TYPED },
  strong: { fontWeight: 700 },
  small: { fontSize: 13 },
  quotation: { margin: '0 0 12px', paddingLeft: 14, borderLeft: '3px solid #c4c9d0', ...TYPED },
  fixedWidth: { fontFamily: 'Consolas, Menlo, monospace', fontSize: 13 },
  facts: { margin: '0 0 12px', borderCollapse: 'collapse', fontSize: 14 },
  label: { padding: '1px 16px 1px 0', color: '#444', fontWeight: 400, textAlign: 'left', verticalAlign: 'top' },
  value: { padding: '1px 0', verticalAlign: 'top', ...TYPED },
  table: { width: '100%', margin: '0 0 16px', borderCollapse: 'collapse', fontSize: 13 },
  columnHeading: { padding: '4px 6px', borderBottom: '2px solid #111', verticalAlign: 'bottom' },
  cell: { padding: '4px 6px', borderBottom: RULE, verticalAlign: 'top', ...TYPED },
  marked: { backgroundColor: '#fff3c4', fontWeight: 700 },
  link: { color: '#17457a' },
  button: {
    display: 'inline-block',
    padding: '9px 16px',
    borderRadius: 4,
    backgroundColor: '#17457a',
    color: '#fff',
    fontWeight: 700,
    textDecoration: 'none',
  },
  annex: { marginTop: 28, borderTop: RULE },
  footer: { marginTop: 28, paddingTop: 8, borderTop: RULE, color: '#444', fontSize: 12, ...TYPED },
} satisfies Record<string, CSSProperties>;
