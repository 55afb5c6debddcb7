export type ReadReadings = { readings: number[] } | { fault: 'not-a-number' | 'ambiguous'; text: string };

/** A number with a decimal point or a decimal comma. */
export function readDecimal(text: string): number | undefined {
  const plain = text.trim().replace('−', '-');
  return /^[+-]?\d+([.,]\d+)?$/.test(plain) ? Number(plain.replace(',', '.')) : undefined;
}

/**
 * Readings are parted by spaces, lines, semicolons, or a comma with a space after it. A comma between digits is a
 * decimal comma, and is refused wherever it could as well part two readings.
 */
export function readReadings(text: string): ReadReadings {
  const words = text
    .split(/,?[\s;]+|,$/)
    .filter(Boolean)
    // Between numbers that each have a decimal point, a comma can only be a separator.
    .flatMap((word) => (word.split(',').every((part) => part.includes('.')) ? word.split(',') : word));
  const hasPoints = words.some((word) => word.includes('.'));
  const readings: number[] = [];
  for (const word of words) {
    const couldBeTwo = /\d,\d/.test(word) && (hasPoints || (words.length === 1 && /,\d\d/.test(word)));
    if (couldBeTwo || /\d,\d+,\d/.test(word)) return { fault: 'ambiguous', text: word };
    const reading = readDecimal(word);
    if (reading === undefined) return { fault: 'not-a-number', text: word };
    readings.push(reading);
  }
  return { readings };
}
