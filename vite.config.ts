import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { licencePlugins } from './scripts/licences/plugin.ts';
import { prefetchPlugins } from './scripts/prefetch.ts';

/** The sandbox for D3 code reads d3 as one script, which the package keeps out of its exports. */
const D3_SCRIPT = fileURLToPath(new URL('../dist/d3.min.js', import.meta.resolve('d3')));

/** Monaco and docx-preview write style attributes. Nothing may be fetched from another origin. */
const POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "worker-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any static host. The dev server needs inline script. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

/** Builds the service worker with the list of all files. The app registers it itself. */
const offline = VitePWA({
  strategies: 'injectManifest',
  srcDir: 'src/app/offline',
  filename: 'service-worker.ts',
  injectRegister: false,
  manifest: false,
  injectManifest: {
    rollupFormat: 'iife',
    globPatterns: ['index.html', 'licenses.html', 'icon.svg', '{assets,examples,gallery}/**'],
    // The editor's own text shaper. Both the page view and the PDF measure text without it.
    globIgnores: ['assets/harfbuzz-*.wasm'],
    maximumFileSizeToCacheInBytes: 32 * 2 ** 20,
  },
});

const licences = licencePlugins();
const prefetch = prefetchPlugins();

export default defineConfig({
  base: './',
  plugins: [react(), contentSecurityPolicy, licences.write, prefetch.write, offline],
  resolve: { alias: { 'd3/dist/d3.min.js': D3_SCRIPT } },
  build: {
    outDir: 'dist/app',
    chunkSizeWarningLimit: 5000,
    reportCompressedSize: false,
  },
  worker: { format: 'es', plugins: () => [licences.collect(), prefetch.collect()] },
  // The origin of `galley serve`, so that both see the same saved work.
  preview: { host: '127.0.0.1', port: 4255 },
});
