import { expect, onTestFinished, test, vi } from 'vitest';
import { rmSync } from 'node:fs';
import { backupFolder } from '../backup/folder';
import { settings } from '../platform/settings';
import { adoptDemoSettings } from './demo-settings';

test('the demo keeps its backups out of the real folder, where it would delete the old ones', () => {
  vi.stubEnv('BORDERBAND_BACKUP_DIR', '/srv/real-backups');
  adoptDemoSettings();
  const { dataDir } = settings();
  expect(dataDir).toContain('borderband-demo-');
  onTestFinished(() => rmSync(dataDir, { recursive: true }));
  expect(backupFolder()).toContain(dataDir);
});
