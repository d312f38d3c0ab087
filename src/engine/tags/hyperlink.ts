import type { LinkedText } from '../content/content.ts';
import { ContentError } from '../content/resources.ts';
import { encodeUrl, isSafeLink } from '../content/url.ts';
import { shorten } from '../diagnostics/finding.ts';
import type { TagContext } from '../evaluate/tag-context.ts';
import type { TagDefinition } from './definition.ts';
import { explained, flag, wording } from './options.ts';

const preserveTagStyle = explained(
  flag,
  "The link looks like the tag, not like the template's links. Default: false.",
);

function findLinks(
  within: string,
  { resources }: TagContext,
): { start: number; end: number; address: string }[] {
  const { find } = resources.module('linkify', () => import('linkifyjs'));
  return find(within, { defaultProtocol: 'https' })
    .map(({ start, end, href }) => ({ start, end, address: encodeUrl(href) }))
    .filter(({ address }) => isSafeLink(address));
}

function addressOf(typed: string, context: TagContext): string | undefined {
  if (isSafeLink(encodeUrl(typed))) return encodeUrl(typed);
  const [link] = findLinks(typed, context);
  if (link?.start === 0 && link.end === typed.length) return link.address;
  const message = `is "${shorten(typed, 40)}", which is no web, e-mail or telephone address, so it is printed without a link. Start it with https://, mailto: or tel:.`;
  context.report(new ContentError(message, { code: 'unsafe-value' }));
  return undefined;
}

function linked(stretches: LinkedText['stretches'], context: TagContext): LinkedText {
  return { kind: 'linked', stretches, keepsTagStyle: context.flag('preserve_tag_style') ?? false };
}

export const hyperlinkTag: TagDefinition = {
  name: 'hyperlink',
  takes: 'url',
  sample: 'https://example.com/',
  spellings: [{ prefix: '*' }],
  help: 'A link to the web or e-mail address in the value.',
  notes:
    'An address with no scheme gets `https://` or `mailto:`. Only http, https, mailto and tel are linked.',
  takesText: true,
  options: {
    text: explained(wording, 'What the link says. Default: the address.'),
    preserve_tag_style: preserveTagStyle,
  },
  examples: [
    {
      format: 'md',
      template: '{*site}',
      data: { site: 'example.com/terms', site_text: 'Our terms' },
      output: '[Our terms](https://example.com/terms)',
    },
  ],
  produce(value, context) {
    const typed = context.print(value).trim();
    if (typed === '') return undefined;
    return linked(
      [{ text: context.text('text') ?? typed, address: addressOf(typed, context) }],
      context,
    );
  },
};

export const autoLinkTag: TagDefinition = {
  name: 'text with links',
  spellings: [{ prefix: '*auto' }],
  help: 'Prints a text, and makes a link of each web and e-mail address in it.',
  takesText: true,
  options: { preserve_tag_style: preserveTagStyle },
  examples: [
    {
      format: 'md',
      template: '{*auto help}',
      data: { help: 'Write to desk@example.com.' },
      output: 'Write to [desk@example.com](mailto:desk@example.com).',
    },
  ],
  produce(value, context) {
    const whole = context.print(value);
    const stretches: LinkedText['stretches'] = [];
    let copied = 0;
    for (const { start, end, address } of findLinks(whole, context)) {
      stretches.push(
        { text: whole.slice(copied, start) },
        { text: whole.slice(start, end), address },
      );
      copied = end;
    }
    return linked([...stretches, { text: whole.slice(copied) }], context);
  },
};
