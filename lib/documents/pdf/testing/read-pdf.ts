import { extractText } from 'unpdf';

/** The text of each page, in the order in which it is drawn. */
export async function pdfPages(pdf: Uint8Array) {
  return (await extractText(new Uint8Array(pdf))).text;
}
