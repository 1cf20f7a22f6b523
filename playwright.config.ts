import { defineConfig } from '@playwright/test';

/** One suite, run against both hosts. What only the desktop app has is in `*.desktop.spec.ts`. */
export default defineConfig<{ host: string }>({
  testDir: 'e2e',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'desktop', use: { host: 'desktop' } },
    { name: 'web', use: { host: 'web' }, testIgnore: '*.desktop.spec.ts' },
  ],
});
