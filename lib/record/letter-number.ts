/** One letter's number is typed with other spaces, dashes and capitals by each officer. */
export function isSameLetter(one: string | undefined, other: string | undefined): boolean {
  const plain = (letter: string): string =>
    letter
      .toLowerCase()
      .replace(/\s/g, '')
      .replace(/\p{Pd}/gu, '-');
  return one !== undefined && other !== undefined && plain(one) === plain(other);
}
