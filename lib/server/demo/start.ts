/** Prepares the demo's fresh database, after it is migrated and before the worker starts. */
export async function startDemo(): Promise<void> {}
