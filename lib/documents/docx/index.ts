export { DOCX_TYPE, renderDocx } from './render-docx';
