import { defineConfig } from 'vitest/config';
import { packedProfiles } from './scripts/packed-profiles.mjs';

export default defineConfig({
  cacheDir: '.cache/vite',
  plugins: [packedProfiles()],
  test: {
    include: ['src/**/*.test.ts', 'scripts/*.test.mjs'],
    setupFiles: ['src/main/testing/setup.ts'],
    // Most tests wait on processes and sockets, so none of the cores need be kept free.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 20_000, interval: 20 } },
  },
});
