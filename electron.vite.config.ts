import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';
import { lazyBuiltins } from './scripts/lazy-builtins.mjs';
import { notices } from './scripts/notices.mjs';
import { packedProfiles } from './scripts/packed-profiles.mjs';

const sharedNotices = notices();

/** What every command needs to open a log. As one chunk it loads sooner than as a dozen. */
const CORE = /src[\\/]main[\\/]engine[\\/]logs[\\/]open-log\.ts$/;

// The targets are those of Electron 25, the oldest that the app runs on.
export default defineConfig({
  main: {
    plugins: [lazyBuiltins(), packedProfiles({ beside: true }), sharedNotices],
    build: {
      target: 'node18',
      rollupOptions: {
        input: {
          cli: 'src/main/hosts/cli/main.ts',
          desktop: 'src/main/hosts/desktop/main.ts',
          library: 'src/main/hosts/library/index.ts',
          worker: 'src/main/hosts/assembly/worker.ts',
          'capture-process': 'src/main/features/capture/capture-process.ts',
          'replay-process': 'src/main/features/replay/replay-process.ts',
        },
        // Chunks lie beside the entries, so that `bundlePath` holds in all of them.
        output: {
          format: 'cjs',
          chunkFileNames: '[name]-[hash].js',
          codeSplitting: { groups: [{ name: 'core', test: CORE }] },
          comments: false,
        },
      },
    },
  },
  preload: {
    plugins: [sharedNotices],
    build: {
      target: 'node18',
      rollupOptions: {
        input: { preload: 'src/main/hosts/desktop/preload.ts' },
        output: { format: 'cjs' },
      },
    },
  },
  renderer: {
    plugins: [react(), sharedNotices],
    // Fonts stay files: the page's policy allows none inline.
    build: { target: 'chrome114', minify: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 2000 },
  },
});
