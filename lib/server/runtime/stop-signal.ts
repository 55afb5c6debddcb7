/**
 * Settles on Ctrl-C, SIGTERM or a closed terminal. Further signals are ignored: under npm, one Ctrl-C arrives twice,
 * from the terminal and from npm, and the second must not cut the shutdown short.
 */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });
}
