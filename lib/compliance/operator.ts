/** Equal for two spellings of one operator, which may differ in case and spacing. Accents tell names apart. */
export function operatorKey(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cf}]/gu, '');
}

/** Two stations that both name no operator count as of the same. */
export function isSameOperator(one: string | undefined, other: string | undefined): boolean {
  return one === other || (one !== undefined && other !== undefined && operatorKey(one) === operatorKey(other));
}
