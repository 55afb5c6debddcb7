export * from './document';
export { renderPdf } from './render-pdf';
