import { caseTasks } from '../../cases/tasks/case-tasks';
import { gatherTasks, listTasks } from '../../cases/tasks/list-tasks';
import { EVERYBODY, row } from './table';

// The other subjects bring the cases, and the marked texts in them.
export function prepare() {}

export const rows = [
  row(listTasks, 'to do', (user) => listTasks(user, { pageSize: 200 }), EVERYBODY),
  row(gatherTasks, 'all', gatherTasks, EVERYBODY),
  row(caseTasks, 'mine', (user) => caseTasks(user, { whose: 'mine' }), EVERYBODY),
];
