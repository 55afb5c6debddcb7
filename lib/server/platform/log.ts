import pino from 'pino';

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

const SECRET_KEYS = ['password', 'passwordHash', 'token', 'secret', 'authorization', 'cookie'];

/** One JSON object a line, on standard error: standard output belongs to what a command answers. */
export const log = pino(
  {
    level: LOG_LEVELS.find((level) => level === process.env.BORDERBAND_LOG_LEVEL) ?? 'info',
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    // The pg driver hangs its whole client, connection settings included, on the errors of a pool.
    redact: ['err.client', ...SECRET_KEYS.flatMap((key) => [key, `*.${key}`])],
  },
  pino.destination({ fd: 2, sync: true }),
);
