import { defineConfig } from 'vite';

/**
 * Joins our own modules of the command line, since Node takes longer to load some hundreds of files than to render a
 * letter. Dependencies stay where npm installs them.
 */
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  ssr: { external: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist/cli',
    target: 'node20',
    // Beside main.js, so that a path from `import.meta.url` leads where it does in the source.
    assetsDir: '',
  },
});
