/** The code that Node or Postgres gave an error, such as `EADDRINUSE`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** What the system said, for quoting inside one of our sentences. */
export function causeOf(error: unknown): string {
  // A failed program's error repeats its whole command line before what it printed.
  const printed = error instanceof Error && 'stderr' in error && String(error.stderr).trim().split('\n')[0];
  return printed || (error instanceof Error && error.message) || codeOf(error) || String(error);
}
