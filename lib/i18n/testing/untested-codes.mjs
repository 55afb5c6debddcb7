import { problemCodes } from './codes.mjs';

/** Fails a run of the whole suite if some code was expected by no test that passed. */
export default class UntestedCodes {
  onInit(vitest) {
    this.vitest = vitest;
  }

  async onTestRunEnd(modules, _errors, reason) {
    const { testNamePattern, project } = this.vitest.config;
    if (reason !== 'passed' || testNamePattern || project.length > 0) return;
    if (modules.length < (await this.vitest.globTestSpecifications()).length) return;

    const tests = modules.flatMap(({ children }) => [...children.allTests('passed')]);
    const tested = new Set(tests.flatMap((test) => (test.options.fails ? [] : (test.meta().codes ?? []))));
    const untested = problemCodes().filter((code) => !tested.has(code));
    if (untested.length === 0) return;
    this.vitest.logger.error(`No test provokes and expects these codes:\n  ${untested.join('\n  ')}\n`);
    process.exitCode = 1;
  }
}
