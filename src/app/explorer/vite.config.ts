import {defineConfig} from 'vite';

export default defineConfig({
  // Relative, so that the built site works from any folder of any static host.
  base: './',
  // The package's name leads to its source, so that nothing has to be built first.
  resolve: {tsconfigPaths: true},
  // Vite does not look into workers, and would reload the page on meeting their imports.
  optimizeDeps: {entries: ['index.html', 'jobs/worker.ts']},
  worker: {format: 'es'},
  // Sigma alone comes close to the default limit.
  build: {chunkSizeWarningLimit: 800}
});
