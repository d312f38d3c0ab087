/** What packages hold that their manifests don't say: code compiled into them, fonts and icons. */

export interface Enclosed {
  name: string;
  licence: string;
  remark?: string;
  /** Its notices, within the package. Without any, the standard text of its licence is given, if we have one. */
  files?: string[];
}

/** For packages whose `license` field is no single name. Of a choice, it is the one that we take. */
export const licenceOverrides: Record<string, string> = {
  '@docx-editor.dev/fonts': 'Apache-2.0',
  'dejavu-fonts-ttf': 'Bitstream-Vera',
  dompurify: 'Apache-2.0',
  jszip: 'MIT',
  pako: 'MIT AND Zlib',
};

/** These come as one ready-made file, in which the bundler can't see their dependencies. */
export const readyMade = ['d3', 'jszip', 'linkedom'];

export const enclosed: Record<string, Enclosed[]> = {
  '@cantoo/fontkit': [
    {
      name: 'unicode-properties',
      licence: 'MIT',
      files: ['src/packages/unicode-properties/LICENSE'],
    },
    { name: 'unicode-trie', licence: 'MIT', files: ['src/packages/unicode-trie/LICENSE'] },
  ],
  '@cantoo/pdf-lib': [
    { name: 'standard-fonts', licence: 'MIT', files: ['src/packages/standard-fonts/LICENSE.md'] },
    { name: 'UPNG.js', licence: 'MIT', files: ['src/packages/upng/LICENSE'] },
  ],
  '@docx-editor.dev/core': [
    { name: 'HarfBuzz', licence: 'MIT', files: ['licenses/HarfBuzz-COPYING.txt'] },
    { name: 'ECMA-376 shapes', licence: 'Ecma', files: ['licenses/ECMA-376.md'] },
  ],
  '@docx-editor.dev/fonts': [
    { name: 'Caladea', licence: 'OFL-1.1', files: ['licenses/OFL-Caladea.txt'] },
    { name: 'Carlito', licence: 'OFL-1.1', files: ['licenses/OFL-Carlito.txt'] },
    { name: 'Liberation', licence: 'OFL-1.1', files: ['licenses/LICENSE-Liberation.txt'] },
    { name: 'Selawik', licence: 'OFL-1.1', files: ['licenses/OFL-Selawik.txt'] },
    {
      name: 'TeX Gyre Adventor',
      licence: 'GUST',
      files: ['licenses/GUST-FONT-LICENSE.txt', 'licenses/LPPL-1.3c.txt'],
    },
  ],
  '@jitl/quickjs-wasmfile-release-sync': [{ name: 'QuickJS', licence: 'MIT', files: ['LICENSE'] }],
  '@jsquash/jpeg': [
    {
      name: 'MozJPEG',
      licence: 'IJG AND BSD-3-Clause AND Zlib',
      remark: 'This software is based in part on the work of the Independent JPEG Group.',
      files: ['codec/LICENSE.codec.md'],
    },
  ],
  '@jsquash/png': [
    { name: 'Squoosh PNG', licence: 'BSD-3-Clause', files: ['codec/LICENSE.codec.md'] },
    {
      name: 'Rust crates of the PNG codec',
      licence: 'MIT',
      remark: 'png, fdeflate, flate2, miniz_oxide and crc32fast.',
    },
  ],
  '@jsquash/webp': [
    { name: 'libwebp', licence: 'BSD-3-Clause', files: ['codec/LICENSE.codec.md'] },
  ],
  '@resvg/resvg-wasm': [
    {
      name: 'resvg',
      licence: 'MPL-2.0',
      remark:
        'Unchanged. Its source, with the Rust crates that it uses, is at <https://github.com/yisibl/resvg-js>.',
    },
    {
      name: 'tiny-skia',
      licence: 'BSD-3-Clause',
      remark: 'Copyright (c) 2011 Google Inc. Copyright (c) 2020 Yevhenii Reizner.',
    },
  ],
  brotli: [{ name: 'Brotli decoder', licence: 'Apache-2.0', remark: 'Copyright 2013 Google Inc.' }],
  'bwip-js': [
    { name: 'BWIPP', licence: 'MIT', remark: 'Copyright (c) 2004-2024 Terry Burton.' },
    {
      name: 'OCR-A and OCR-B',
      licence: 'Unstated',
      remark:
        'Fonts by Matthew Skala, based on code by Richard B. Wales, Tor Lillqvist and Norbert Schwarz.',
    },
  ],
  echarts: [{ name: 'parts of d3', licence: 'BSD-3-Clause', files: ['licenses/LICENSE-d3'] }],
  'libheif-js': [
    {
      name: 'libheif and libde265',
      licence: 'LGPL-3.0',
      remark:
        'Unchanged, in `assets/heic-*.js`. The sources are at <https://github.com/strukturag/libheif>, ' +
        '<https://github.com/strukturag/libde265> and <https://github.com/catdad-experiments/libheif-js>.',
      files: ['libheif-wasm/LICENSE'],
    },
  ],
  'monaco-editor': [
    {
      name: 'Codicons',
      licence: 'CC-BY-4.0',
      remark:
        'Icons by Microsoft, unchanged: <https://github.com/microsoft/vscode-codicons>. ' +
        'The licence is at <https://creativecommons.org/licenses/by/4.0/>.',
    },
  ],
  'pdfjs-dist': [
    { name: 'core-js', licence: 'MIT', remark: 'Copyright (c) Denis Pushkarev.' },
    { name: 'Foxit fonts', licence: 'BSD-3-Clause', files: ['standard_fonts/LICENSE_FOXIT'] },
    {
      name: 'OpenJPEG',
      licence: 'BSD-2-Clause',
      files: ['wasm/LICENSE_OPENJPEG', 'wasm/LICENSE_PDFJS_OPENJPEG'],
    },
    {
      name: 'PDFium JBIG2',
      licence: 'BSD-3-Clause',
      files: ['wasm/LICENSE_JBIG2', 'wasm/LICENSE_PDFJS_JBIG2'],
    },
    { name: 'qcms', licence: 'MIT', files: ['wasm/LICENSE_QCMS', 'wasm/LICENSE_PDFJS_QCMS'] },
  ],
  'sql.js': [{ name: 'SQLite', licence: 'Public domain' }],
  'zxing-wasm': [{ name: 'zxing-cpp', licence: 'Apache-2.0' }],
};
