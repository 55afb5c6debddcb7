export { decideApproval, decisionSchema, takeUpSchema, takeUpWaiting, withdrawWaiting } from './decide';
export { effectsSchema, type Effect } from './effects';
export { getWaiting, listWaiting, waitingFile, waitingQuerySchema, type Waiting } from './read';
export { finalFormatSchema, finalLetter, redateFinal, sendSigned } from './sign';
export { OPERATIONS, pageOfWaiting, WAITING_STATES, type WaitingState } from './stored';
export { isWaiting } from './waits';
