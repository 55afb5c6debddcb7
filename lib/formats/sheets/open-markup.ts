import { kmlTable } from '../maps/kml-table';
import type { Opened } from '../table/formats';
import type { OpenOptions } from '../table/table';
import { bookTable } from './book';
import { Budget } from './budget';
import { documentTable } from './document-table';
import { htmlBlocks } from './html';
import { odsSheets } from './ods';
import { damaged, otherFormat } from './refusals';
import { spreadsheetMlSheets } from './spreadsheet-ml';

/** Tells the format by the first element. HTML may begin with any. */
export function openMarkup(text: string, options: OpenOptions): Opened {
  const budget = new Budget(options.asWritten);
  const head = text.slice(0, 2 ** 16).replace(/<!--[^]*?(-->|$)/g, '');
  const root = /<(?:[\w-]{1,20}:)?([\w-]+)/.exec(head)?.[1];
  if (root === 'kml' || root === 'Document') return { format: 'kml', ...kmlTable([text], budget, options) };
  if (root === 'Workbook') return { format: 'xml', ...bookTable(spreadsheetMlSheets(text, budget), options) };
  if (root === 'wordDocument' || root === 'package') throw otherFormat('doc');
  if (root === 'document' && head.includes('opendocument')) {
    if (head.includes('opendocument.text')) throw otherFormat('odt');
    return { format: 'ods', ...bookTable(odsSheets([text], budget), options) };
  }
  if (isCutShort(text)) throw damaged();
  return { format: 'html', ...documentTable(htmlBlocks(text, budget), budget, options) };
}

/** HTML need not close its table, but one that stops within a row may have lost half a figure. */
function isCutShort(html: string): boolean {
  const lower = html.toLowerCase();
  const last = lower.lastIndexOf('<td');
  return last >= 0 && !/<\/(tr|tbody|table|body|html)\b/.test(lower.slice(last));
}
