#!/usr/bin/env node
import { Command, CommanderError, Option } from 'commander';
import { isRefusal } from '@/lib/i18n/problem';
import { VERSION } from '@/lib/version';
import type { CheckOptions } from './check';
import type { CompareOptions } from './compare';
import { commandWords } from './words';

const words = commandWords();
const program = new Command('borderband').description(words.t('system.about')).version(VERSION).exitOverride();

// React picks its build when it is first imported, and the mail templates import it before Next starts.
program.hook('preAction', (_program, command) => {
  Object.assign(process.env, { NODE_ENV: command.opts().dev ? 'development' : 'production' });
});

// Each command imports its module only when it runs, so that `check` loads nothing of the server.
// A command reports its status in `process.exitCode`, or throws a Refusal.

program
  .command('serve')
  .description(words.t('system.serve'))
  .option('--demo', words.t('system.serveDemo'))
  .option('--dev', words.t('system.serveDev'))
  .action(async (options) => (await import('./serve')).serve(options));

program
  .command('worker')
  .description(words.t('system.worker'))
  .action(async () => (await import('./worker')).work());

/** A command with the answers to what a file of stations leaves open. */
const readingCommand = (name: string): Command =>
  program
    .command(name)
    .option('--party <party>', words.t('check.command.party'))
    .option('--service-radius-km <km>', words.t('check.command.serviceRadius'))
    .option('--kind <kind>', words.t('reading.command.kind'))
    .option('--power-unit <unit>', words.t('reading.command.powerUnit'))
    .option('--power-is <kind>', words.t('reading.command.powerIs'))
    .option('--gain-unit <unit>', words.t('reading.command.gainUnit'))
    .option('--datum <datum>', words.t('reading.command.datum'))
    .option('--date-order <order>', words.t('reading.command.dateOrder'))
    .option('--encoding <name>', words.t('reading.command.encoding'))
    .option('--sheet <name>', words.t('reading.command.sheet'));

readingCommand('check')
  .description(words.t('check.command.about'))
  .argument('<file>', words.t('check.command.file'))
  .option('--json', words.t('check.command.json'))
  .option('--advise', words.t('advice.command'))
  .option('--out <file>', words.t('exports.out'))
  .option('--edition <file>', words.t('check.command.edition'))
  .option('--register <file>', words.t('check.command.register'))
  .option('--register-datum <datum>', words.t('reading.command.registerDatum'))
  .option('--patterns <paths...>', words.t('library.patternsOption'))
  .addOption(new Option('--pattern <paths...>').hideHelp())
  .option('--terrain <paths...>', words.t('library.terrainOption'))
  .action(async (file: string, options: CheckOptions) => {
    process.exitCode = await (await import('./check')).runCheck(file, options);
  });

const forOneFile = (option: string, side: 'ours' | 'theirs'): string =>
  words.t('compare.command.oneFile', { option, file: words.t(`compare.command.${side}`) });

readingCommand('compare')
  .description(words.t('compare.command.about'))
  .argument('<ours>', words.t('compare.command.ours'))
  .argument('<theirs>', words.t('compare.command.theirs'))
  .option('--json', words.t('check.command.json'))
  .option('--out <file>', words.t('compare.command.out'))
  .option('--ours-datum <datum>', forOneFile('--datum', 'ours'))
  .option('--theirs-datum <datum>', forOneFile('--datum', 'theirs'))
  .option('--ours-sheet <name>', forOneFile('--sheet', 'ours'))
  .option('--theirs-sheet <name>', forOneFile('--sheet', 'theirs'))
  .action(async (ours: string, theirs: string, options: CompareOptions) => {
    process.exitCode = await (await import('./compare')).runCompare(ours, theirs, options);
  });

program
  .command('verify')
  .description(words.t('dossier.verify.about'))
  .argument('<dossier>', words.t('dossier.verify.file'))
  .option('--trust <certificate>', words.t('seal.flag.trust'))
  .action(async (path: string, options: { trust?: string }) => {
    process.exitCode = await (await import('./verify')).runVerify(path, options);
  });

program
  .command('backup')
  .description(words.t('backup.about'))
  .argument('<file>', words.t('backup.file'))
  .action(async (file: string) => (await import('./backup')).runBackup(file));

program
  .command('restore')
  .description(words.t('backup.restoreAbout'))
  .argument('<file>', words.t('backup.file'))
  .action(async (file: string) => (await import('./restore')).runRestore(file));

program
  .command('release-mail')
  .description(words.t('backup.releaseAbout'))
  .action(async () => (await import('./restore')).runReleaseMail());

program
  .command('user')
  .description(words.t('commands.user'))
  .command('add')
  .description(words.t('commands.userAdd'))
  .requiredOption('--email <address>', words.t('commands.email'))
  .requiredOption('--name <name>', words.t('commands.name'))
  .requiredOption('--party <party>', words.t('commands.party'))
  .requiredOption('--role <role>', words.t('commands.role'))
  .option('--operator <name>', words.t('commands.operator'))
  .option('--token', words.t('commands.wantsToken'))
  .action(async (options) => (await import('./user-add')).runUserAdd(options));

program
  .command('party')
  .description(words.t('commands.parties'))
  .command('set')
  .description(words.t('commands.partySetAbout'))
  .argument('<party>', words.t('commands.party'))
  .option('--email <address>', words.t('commands.email'))
  .option('--to <address>', words.t('addresses.flag.to'), collect)
  .option('--cc <address>', words.t('addresses.flag.cc'), collect)
  .option('--own-copy <address>', words.t('addresses.flag.ownCopy'), collect)
  .option('--fax <number>', words.t('commands.fax'))
  .option('--seal <file>', words.t('seal.flag.set'))
  .option('--no-seal', words.t('seal.flag.remove'))
  .option('--approval <required|none>', words.t('approval.setting.flag'))
  .action(async (party, options, command) => {
    if (Object.keys(options).length === 0) command.error(words.t('addresses.flag.none'));
    await (await import('./party-set')).runPartySet(party, options);
  });

/** For a flag that may be repeated. An empty value adds nothing, so alone it clears the list. */
function collect(value: string, earlier: string[] = []): string[] {
  return value === '' ? earlier : [...earlier, value];
}

function report(error: unknown): number {
  // Commander has already printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (isRefusal(error)) for (const problem of error.problems) process.stderr.write(`${words.problem(problem)}\n`);
  else console.error(error);
  return 1;
}

// A reader such as `head` may close the pipe before we have finished.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE' && error.code !== 'EIO') throw error;
  });
}

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = report(error);
}

// Next leaves timers behind, so exit explicitly, once the output is flushed.
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
process.exit();
