/** Knip finds unused files, exports and dependencies. "!" marks what is shipped, for `knip --production`. */
export default {
  entry: [
    'src/engine/index.ts!',
    'src/cli/main.ts!',
    // The `browser` field of package.json puts these in the place of Node's.
    'src/engine/content/assets/bundled.ts!',
    'src/engine/content/d3/no-watchdog.ts!',
  ],
  project: ['src/**/*.{ts,tsx}!', '{test,e2e,scripts,bench}/**/*.ts'],
};
