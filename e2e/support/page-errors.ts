import type { Browser, ConsoleMessage } from '@playwright/test';

// The browser logs each answer of this kind, and a journey that sends bad input gets them on purpose.
const REFUSED = /^Failed to load resource: the server responded with a status of 4\d\d/;
// A page that is open while a journey stops its server still prefetches its links.
const STOPPED = /^Failed to load resource: net::ERR_(CONNECTION_REFUSED|CONNECTION_RESET|EMPTY_RESPONSE)$/;

function isExpected(message: ConsoleMessage) {
  const isOurs = message.location().url.startsWith('http://127.0.0.1:');
  return REFUSED.test(message.text()) || (isOurs && STOPPED.test(message.text()));
}

/** Adds to `errors` what goes wrong in any page of any context that the browser opens from now on. */
export function watchPageErrors(browser: Browser, errors: string[]) {
  browser.on('context', (context) => {
    context.on('weberror', (thrown) =>
      errors.push(`${thrown.page()?.url()}: ${thrown.error().stack || thrown.error()}`),
    );
    // What an error boundary catches is not thrown on. React only logs it.
    context.on('console', (message) => {
      if (message.type() === 'error' && !isExpected(message))
        errors.push(`${message.page()?.url()}: ${message.text()}`);
    });
    context.on('page', (page) => page.on('crash', () => errors.push(`${page.url()}: the page crashed`)));
  });
}
