/** Breaks text into lines no wider than `width`. Typed line breaks and indents stay; an overlong word is cut. */
export function wrap(text: string, width: number, measure: (text: string) => number): string[] {
  return printable(text)
    .split('\n')
    .flatMap((paragraph) => wrapParagraph(paragraph, width, measure));
}

/** Letters composed, so that an accent sits on its letter, and without the controls that a font shows as boxes. */
export function printable(text: string): string {
  return text
    .normalize('NFC')
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/([^\t\n]*)\t/g, (_tab, before: string) => before + ' '.repeat(8 - (before.length % 8)))
    .replace(/[^\P{Cc}\n]|\p{Bidi_Control}/gu, '');
}

function wrapParagraph(paragraph: string, width: number, measure: (text: string) => number): string[] {
  const lines: string[] = [];
  let line = '';
  let used = 0;
  for (const word of paragraph.match(/ +|[^ ]+/g) ?? []) {
    for (const piece of measure(word) > width ? word : [word]) {
      const pieceWidth = measure(piece);
      if (used + pieceWidth > width && line.trim() && piece.trim()) {
        lines.push(line.trimEnd());
        line = '';
        used = 0;
      }
      if (!line.trim() && used + pieceWidth > width) [line, used] = ['', 0];
      line += piece;
      used += pieceWidth;
    }
  }
  return [...lines, line.trimEnd()];
}
