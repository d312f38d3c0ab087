import { format, resolveConfig } from 'prettier';
import type { FormatName } from '../../src/engine/formats/format.ts';
import type { TagDefinition, TagExample } from '../../src/engine/tags/definition.ts';
import { tagDefinitions } from '../../src/engine/tags/index.ts';
import type { TagOptions } from '../../src/engine/tags/options.ts';
import { hasItems, hasKeys, isLeaf, type Structure } from '../../src/engine/tags/structure.ts';

export const TAG_PAGE = 'docs/tags.md';

const FORMATS: Record<FormatName, string> = {
  docx: 'Word',
  rtf: 'RTF',
  html: 'HTML',
  md: 'Markdown',
  txt: 'text',
  csv: 'CSV',
};

const INTRODUCTION = `# Tags

<!-- Written by \`npm run docs\` from src/engine/tags. -->

A missing or null value prints nothing. A value that a tag can't use gives a [diagnostic](diagnostics.md) with
the tag and the value's path, and a mark in the preview; the rest still renders.

An option is a key in the data beside the tag's field: \`logo_width\` for \`{%logo}\`. It may also stand in a scope
around the field, for all items of a loop. Null and \`""\` leave it unset. A bare length counts pixels, a colour is
any that CSS knows, and a flag is \`true\`, \`"true"\`, \`1\` or their opposites.

A picture or document is given as base64, a data URI, the name of one of the project's
[files](designer.md#files-and-remote-pictures), or an address, which is fetched only after you agree.`;

function formatsOf(definition: TagDefinition): string[] {
  const names = Object.keys(FORMATS) as FormatName[];
  return names.filter((name) => !definition.whyUnsupported?.(name)).map((name) => FORMATS[name]);
}

function cell(text: string): string {
  return text.replaceAll('|', '\\|');
}

function spellingsOf({ spellings, opensSection, takesId }: TagDefinition): string {
  return (spellings.length > 0 ? spellings : [{}])
    .map(({ prefix = '', suffix = '' }) => {
      const sign = /[a-z\d]$/i.test(prefix) ? `${prefix} ` : prefix;
      return `\`{${sign}x${suffix}${takesId ? ':id' : ''}}${opensSection ? '…{/x}' : ''}\``;
    })
    .join(', ');
}

function titleOf({ name }: TagDefinition): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** Options that say the same share a row. */
function optionsTable(options: TagOptions): string {
  const rows = new Map<string, string[]>();
  for (const [name, { expects, help = '' }] of Object.entries(options)) {
    const row = `${cell(expects)} | ${cell(help)}`;
    rows.set(row, [...(rows.get(row) ?? []), `\`x_${name}\``]);
  }
  const lines = Array.from(rows, ([row, names]) => `| ${names.join(', ')} | ${row} |`);
  return ['| Option | Value | Effect |', '|-|-|-|', ...lines].join('\n');
}

/** `seen` has the path at which each object was first listed, so that it is listed once. */
function keyRows(structure: Structure, path: string, seen: Map<unknown, string>): string[][] {
  if (isLeaf(structure)) return [[path, structure.expects, structure.help ?? '']];
  const [inner, innerPath] = hasItems(structure)
    ? [structure.items, `${path}[]`]
    : [structure, path];
  const kind = hasItems(structure) ? 'a list' : 'an object';
  const help = structure.help ?? '';
  if (!hasKeys(inner))
    return [[path, isLeaf(inner) ? `a list, each ${inner.expects}` : kind, help]];

  const identity = JSON.stringify(inner.keys);
  const earlier = seen.get(identity);
  if (earlier !== undefined) return [[path, `${kind}, with the keys of \`${earlier}\``, help]];
  seen.set(identity, innerPath);
  const rows = Object.entries(inner.keys).flatMap(([key, child]) =>
    keyRows(child, innerPath ? `${innerPath}.${key}` : key, seen),
  );
  return path ? [[path, kind, help], ...rows] : rows;
}

/** Keys that say the same share a row. */
function structureTable(structure: Structure): string {
  const rows = new Map<string, string[]>();
  for (const [path, expects = '', help = ''] of keyRows(structure, '', new Map())) {
    const row = `${cell(expects)} | ${cell(help)}`;
    rows.set(row, [...(rows.get(row) ?? []), `\`${path ?? ''}\``]);
  }
  const lines = Array.from(rows, ([row, paths]) => `| ${paths.join(', ')} | ${row} |`);
  return ['| Key | Value | Effect |', '|-|-|-|', ...lines].join('\n');
}

function exampleBlock({ format: name, template, data, output }: TagExample): string {
  const labelled = (label: string, text: string): string =>
    label.padEnd(10) + text.replaceAll('\n', `\n${' '.repeat(10)}`);
  const lines = [
    labelled(FORMATS[name], template),
    labelled('data', JSON.stringify(data)),
    labelled('gives', output),
  ];
  return [
    '````text',
    ...lines
      .join('\n')
      .split('\n')
      .map((line) => line.trimEnd()),
    '````',
  ].join('\n');
}

function section(definition: TagDefinition): string {
  const { help = '', notes = '', options, structure, examples = [] } = definition;
  const parts = [
    `## ${titleOf(definition)}`,
    `${spellingsOf(definition)}: ${help}`,
    notes,
    structure ? structureTable(structure) : '',
    options ? optionsTable(options) : '',
    ...examples.map(exampleBlock),
  ];
  return parts.filter(Boolean).join('\n\n');
}

/** The manual's page on tags, from the table of tags. */
export async function tagPage(): Promise<string> {
  const tags = tagDefinitions.filter((definition) => formatsOf(definition).length > 0);
  const overview = tags.map((definition) => {
    const link = `[${titleOf(definition)}](#${definition.name.toLowerCase().replaceAll(' ', '-')})`;
    const formats = formatsOf(definition);
    return `| ${link} | ${cell(spellingsOf(definition))} | ${formats.length === Object.keys(FORMATS).length ? 'all' : formats.join(', ')} |`;
  });
  const page = [
    INTRODUCTION,
    ['| Tag | Spelling | Templates |', '|-|-|-|', ...overview].join('\n'),
    ...tags.map(section),
  ].join('\n\n');
  return format(page, { ...(await resolveConfig(TAG_PAGE)), parser: 'markdown' });
}
