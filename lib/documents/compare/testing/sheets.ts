import readWorkbook from 'read-excel-file/node';

/** Every sheet of a workbook, as a reader other than ours sees it. */
export const sheetsOf = (bytes: Uint8Array) => readWorkbook(Buffer.from(bytes));
