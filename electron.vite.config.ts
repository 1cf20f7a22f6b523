import { defineConfig } from 'electron-vite';

// The targets are those of Electron 25, the oldest that the app runs on.
export default defineConfig({
  main: {
    build: {
      target: 'node18',
      rollupOptions: {
        input: {
          cli: 'src/main/cli/main.ts',
          worker: 'src/main/jobs/worker.ts',
        },
        // Chunks lie beside the entries, so that `bundlePath` holds in all of them.
        output: { format: 'cjs', chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
});
