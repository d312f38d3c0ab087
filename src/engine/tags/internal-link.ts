import CRC32 from 'crc-32';
import type { TagContext } from '../evaluate/tag-context.ts';
import type { TagDefinition, TagExample } from './definition.ts';

/** A name that Word takes for a bookmark and HTML for an id, and that differs wherever the ids differ. */
function anchorName(text: string, context: TagContext): string {
  const { tag, scope, run } = context;
  const { interpreter } = run;
  let id = text;
  if (tag.id && interpreter.knowsNames(tag.id, scope))
    id = context.print(interpreter.evaluate(tag.id, scope));
  else if (tag.id) id = tag.text.slice(tag.id.start - tag.start, tag.id.end - tag.start);
  if (/^[a-z\d]{1,30}$/.test(id)) return `to_${id}`;
  return `to_${id.replace(/[^a-z\d]/gi, '').slice(0, 24)}_${(CRC32.str(id) >>> 0).toString(36)}`;
}

const example: TagExample = {
  format: 'html',
  template: '{link "See the prices":1} … {target "Prices":1}',
  data: {},
  output: '<a href="#to_1">See the prices</a> … <a id="to_1"></a>Prices',
};

export const linkTag: TagDefinition = {
  name: 'internal link',
  spellings: [{ prefix: 'link' }, { prefix: '*link' }],
  help: 'Prints a value as a link to the target with the same id, in the same document.',
  notes:
    'The id follows a colon, and is an expression or a bare word. Without one, the value is the id. `{*link x}` means the same.',
  takesId: true,
  takesText: true,
  examples: [example],
  produce(value, context) {
    const text = context.print(value);
    if (text === '') return undefined;
    return {
      kind: 'linked',
      stretches: [{ text, address: `#${anchorName(text, context)}` }],
      keepsTagStyle: false,
    };
  },
};

export const targetTag: TagDefinition = {
  name: 'link target',
  spellings: [{ prefix: 'target' }, { prefix: '*target' }],
  help: 'Prints a value, and is where internal links with the same id lead.',
  notes: 'Of several targets with one id, the first counts. `{*target x}` means the same.',
  takesId: true,
  takesText: true,
  examples: [example],
  produce(value, context) {
    const text = context.print(value);
    return text === '' && !context.tag.id
      ? undefined
      : { kind: 'target', text, name: anchorName(text, context) };
  },
};
