import { compile } from 'html-to-text';
import sanitize from 'sanitize-html';
import { storable } from './charsets';
import { MOST_HTML_CHARACTERS, MOST_HTML_DEPTH } from './limits';

const TAGS =
  'a b blockquote br caption code dd del div dl dt em h1 h2 h3 h4 h5 h6 hr i ins li ol p pre s small span strike strong sub sup table tbody td tfoot th thead tr u ul';
const CELL = ['colspan', 'rowspan'];

const RULES: sanitize.IOptions = {
  allowedTags: TAGS.split(' '),
  allowedAttributes: { a: ['href', 'rel', 'target'], td: CELL, th: CELL, ol: ['start'] },
  allowedSchemes: ['http', 'https', 'mailto'],
  nonTextTags: ['script', 'style', 'textarea', 'option', 'title', 'xml', 'template', 'iframe', 'noembed', 'noframes'],
  parseStyleAttributes: false,
  transformTags: {
    // A relative link would lead into our own pages.
    a: (tagName, { href = '' }): sanitize.Tag => ({
      tagName,
      attribs: /^(https?:\/\/|mailto:)/i.test(href.trim())
        ? { href: href.trim(), rel: 'noopener noreferrer', target: '_blank' }
        : {},
    }),
  },
};

/** HTML that runs nothing and loads nothing, or none if it is too long or too deeply nested to show. */
export function cleanHtml(html: string): string | undefined {
  if (html.length > MOST_HTML_CHARACTERS) return undefined;
  let depth = 0;
  const tooDeep = new Error('Nested too deeply');
  try {
    const onOpenTag = (): void => {
      if (++depth > MOST_HTML_DEPTH) throw tooDeep;
    };
    return storable(sanitize(storable(html), { ...RULES, onOpenTag, onCloseTag: () => void depth-- }));
  } catch (error) {
    if (error === tooDeep) return undefined;
    throw error;
  }
}

const convert = compile({
  wordwrap: false,
  formatters: {
    cell: (element, walk, builder) => {
      walk(element.children, builder);
      builder.addLiteral('\t');
    },
  },
  selectors: [
    { selector: 'a', options: { hideLinkHrefIfSameAsText: true } },
    { selector: 'tr', format: 'block', options: { leadingLineBreaks: 1, trailingLineBreaks: 1 } },
    ...['td', 'th'].map((selector) => ({ selector, format: 'cell' })),
    ...['td p', 'td div', 'th p'].map((selector) => ({ selector: selector.replace(' ', ' > '), format: 'inline' })),
    ...[1, 2, 3, 4, 5, 6].map((level) => ({ selector: `h${level}`, options: { uppercase: false } })),
  ],
});

/** A table's row becomes a line, with tabs between the cells. */
export function textOfHtml(html: string): string {
  const clean = cleanHtml(html);
  return clean === undefined ? html.replace(/<[^<>]*>/g, ' ') : convert(clean).replace(/\t$/gm, '');
}

export const htmlOfText = (text: string): string =>
  `<pre>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</pre>`;
