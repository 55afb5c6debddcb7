import account from './account.json';
import accounts from './accounts.json';
import administration from './administration.json';
import advice from './advice.json';
import answerGrid from './answer-grid.json';
import answerLetter from './answer-letter.json';
import answerTable from './answer-table.json';
import applications from './applications.json';
import approvalPages from './approval-pages.json';
import approvals from './approvals.json';
import backup from './backup.json';
import cases from './cases.json';
import check from './check.json';
import checkPage from './check-page.json';
import common from './common.json';
import compare from './compare.json';
import demo from './demo.json';
import desk from './desk.json';
import dossier from './dossier.json';
import editions from './editions.json';
import exported from './exports.json';
import inbox from './inbox.json';
import inboxPages from './inbox-pages.json';
import interference from './interference.json';
import exchange from './exchange.json';
import formats from './formats.json';
import importing from './import.json';
import keptChecks from './kept-checks.json';
import itu from './itu.json';
import letterBook from './letter-book.json';
import letterhead from './letterhead.json';
import letters from './letters.json';
import library from './library.json';
import limits from './limits.json';
import mail from './mail.json';
import mailReading from './mail-reading.json';
import ownAssignments from './own-assignments.json';
import paper from './paper.json';
import past from './past.json';
import people from './people.json';
import pictures from './pictures.json';
import preliminary from './preliminary.json';
import procedure from './procedure.json';
import reading from './reading.json';
import register from './register.json';
import report from './report.json';
import requests from './requests.json';
import seal from './seal.json';
import search from './search.json';
import security from './security.json';
import study from './study.json';
import system from './system.json';
import { joinSubjects } from '../../join-subjects';

export const en = joinSubjects(
  account,
  accounts,
  administration,
  advice,
  answerGrid,
  answerLetter,
  answerTable,
  applications,
  approvalPages,
  approvals,
  backup,
  cases,
  check,
  checkPage,
  common,
  compare,
  demo,
  desk,
  dossier,
  editions,
  exported,
  inbox,
  inboxPages,
  interference,
  exchange,
  formats,
  importing,
  keptChecks,
  itu,
  letterBook,
  letterhead,
  letters,
  library,
  limits,
  mail,
  mailReading,
  ownAssignments,
  paper,
  past,
  people,
  pictures,
  preliminary,
  procedure,
  reading,
  register,
  report,
  requests,
  seal,
  search,
  security,
  study,
  system,
);
