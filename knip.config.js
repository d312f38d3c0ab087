import manifest from './package.json' with { type: 'json' };

/** Nothing imports these: a bundler puts them in the place of Node's. */
const forBrowsers = Object.values(manifest.browser).filter((file) => file.startsWith('./src/'));

/** Knip finds unused files, exports and dependencies. */
export default {
  entry: ['src/engine/index.ts', ...forBrowsers],
  project: ['{src,test,e2e,scripts,bench}/**/*.{ts,tsx}'],
  ignoreBinaries: ['soffice'],
  // The benchmark loads it with a `require` of its own making.
  ignoreDependencies: ['carbone'],
};
