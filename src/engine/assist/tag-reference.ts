import { filters } from '../evaluate/filters/index.ts';
import type { ParsedTemplate } from '../syntax/parse.ts';
import type { TagDefinition } from '../tags/definition.ts';
import { tagDefinitions } from '../tags/index.ts';
import { placeholderTag } from '../tags/placeholder.ts';

/** A tag or a filter as the Tags panel shows it. */
export interface ReferenceEntry {
  group: 'tag' | 'filter' | 'unavailable';
  name: string;
  help: string;
  /** `placeholder` stands in it wherever the field's name goes. */
  snippet: string;
  placeholder: string;
  /** It comes with sample data for its field. */
  hasSample?: boolean;
  options: { key: string; expects: string }[];
}

function tagEntry(
  definition: TagDefinition,
  { format, delimiters }: ParsedTemplate,
): ReferenceEntry[] {
  const { name, help, spellings, opensSection, options = {} } = definition;
  if (!help) return [];
  const { open, close } = delimiters;
  const { prefix = '', suffix = '' } = spellings[0] ?? {};
  const placeholder = 'field';
  const sign = /[a-z\d]$/i.test(prefix) ? `${prefix} ` : prefix;
  const end = opensSection ? `…${open}/${placeholder}${close}` : '';
  return [
    {
      group: definition.whyUnsupported?.(format) ? 'unavailable' : 'tag',
      name,
      help,
      snippet: `${open}${sign}${placeholder}${suffix}${definition.takesId ? ':id' : ''}${close}${end}`,
      placeholder,
      hasSample: definition.sampleName !== undefined,
      options: Object.entries(options).map(([key, { expects }]) => ({
        key: `${placeholder}_${key}`,
        expects,
      })),
    },
  ];
}

function filterEntries({ delimiters: { open, close } }: ParsedTemplate): ReferenceEntry[] {
  return [...new Set(filters.values())].map(({ help, example, gives, resultName }) => {
    const [placeholder = '', name = ''] = example.split(/[|:]/);
    const inner = resultName ?? (gives === 'groups' ? name : undefined);
    const body = inner ? `${open}#${inner}${close}…${open}/${inner}${close}` : '…';
    const isSection = ['items', 'groups', 'numbers'].includes(gives);
    const snippet = isSection
      ? `${open}#${example}${close}${body}${open}/${close}`
      : open + example + close;
    return { group: 'filter', name, help, snippet, placeholder, options: [] };
  });
}

/** Every tag and filter, spelt for this template. `…` in a snippet is where a section's inside goes. */
export function tagReference(parsed: ParsedTemplate): ReferenceEntry[] {
  if (parsed.delimiters.isPlaceholder) return tagEntry(placeholderTag, parsed);
  return [
    ...tagDefinitions.flatMap((definition) => tagEntry(definition, parsed)),
    ...filterEntries(parsed),
  ];
}
