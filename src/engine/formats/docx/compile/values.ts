import { encodeUrl, urlPart } from '../../../content/url.ts';
import { shorten } from '../../../diagnostics/finding.ts';
import type { Run } from '../../../evaluate/program.ts';
import type { Scope } from '../../../evaluate/scope.ts';
import { contains } from '../../../syntax/span.ts';
import { compileText, TextOutput } from '../../text/compile-text.ts';
import { escapingWriter, urlPlace } from '../../text/writer.ts';
import { relationshipsPath, type Package, type Part } from '../package/package.ts';
import { escapeXmlAttribute, replacement, splice, type XmlElement } from '../package/xml.ts';
import type { Tag } from '../../../syntax/tag.ts';
import type { ValueStory } from '../view/model.ts';
import type { PartOutput } from './part-output.ts';
import type { Plan } from './plan.ts';
import { frameOf } from './qr-replacing.ts';

export type ValueFiller = (out: PartOutput, scope: Scope, run: Run) => string | undefined;

/** The attributes and texts that hold tags, by the element that has them. */
export interface FilledValues {
  attributes: Map<XmlElement, Record<string, ValueFiller>>;
  texts: Map<XmlElement, ValueFiller>;
  /** The tag of each QR placeholder, by the element that goes if the tag yields nothing. */
  placeholders: Map<XmlElement, Tag>;
  stories: ValueStory[];
}

function compileValue(plan: Plan, story: ValueStory): (scope: Scope, run: Run) => string {
  const { text } = plan.source.view;
  const parsed = {
    ...plan.parsed,
    tags: plan.tagsIn(story),
    sections: plan.parsed.sections.filter(({ open }) => contains(story, open)),
  };
  const program = compileText(
    text.slice(0, story.end),
    parsed,
    {
      writerFor(tag) {
        const place = urlPlace(text, parsed, story.start, tag);
        return escapingWriter((value, run) =>
          story.isAddress ? urlPart(value, place, tag, run) : value,
        );
      },
    },
    story,
  );
  return (scope, run) => {
    const value = run.toText(program, new TextOutput(), scope);
    if (!story.isAddress) return value;
    // Word calls the whole file corrupt if one address is malformed.
    const address = encodeUrl(value);
    if (!/^https?:/i.test(address) || URL.canParse(address)) return address;
    run.interpreter.reportAt(
      story,
      'unsafe-value',
      () =>
        `"${shorten(value)}" is not a valid address, so the link is left out. Correct the data.`,
    );
    return '';
  };
}

function linkFiller(owner: XmlElement, fill: (scope: Scope, run: Run) => string): ValueFiller {
  return (out, scope, run) => {
    const address = fill(scope, run);
    if (address === '') return owner.name === 'w:hyperlink' ? undefined : '';
    const id = out.links.get(address) ?? out.document.freshId('rIdLink');
    out.links.set(address, id);
    return id;
  };
}

export function compileValues(plan: Plan): FilledValues {
  const stories = plan.source.view.valueStories.filter((story) => plan.tagsIn(story).length > 0);
  const values: FilledValues = {
    attributes: new Map(),
    texts: new Map(),
    placeholders: new Map(),
    stories,
  };
  const addAttribute = (owner: XmlElement, name: string, filler: ValueFiller): void => {
    values.attributes.set(owner, { ...values.attributes.get(owner), [name]: filler });
  };

  for (const story of stories) {
    const { use } = story;
    if (use.kind === 'picture') {
      const [tag] = plan.tagsIn(story);
      if (tag) values.placeholders.set(frameOf(use.owner), tag);
      continue;
    }
    const fill = compileValue(plan, story);
    if (use.kind === 'relationship') {
      for (const owner of use.owners) addAttribute(owner, 'r:id', linkFiller(owner, fill));
      continue;
    }
    const filler: ValueFiller = (_out, scope, run) => use.before + fill(scope, run) + use.after;
    if (use.kind === 'attribute') addAttribute(use.owner, use.name, filler);
    else
      use.owners.forEach((owner, index) =>
        values.texts.set(owner, index === 0 ? filler : () => ''),
      );
  }
  return values;
}

/** The part's relationships, with one for each address that was filled in instead of those with tags. */
export function fillRelationships(
  container: Package,
  part: Part,
  { stories }: FilledValues,
  filled: { xml: readonly string[]; links: ReadonlyMap<string, string> },
): [Part, string] | undefined {
  const ids = stories.flatMap((story) =>
    story.part === part && story.use.kind === 'relationship' ? story.use.id : [],
  );
  if (ids.length === 0) return undefined;
  const templates = container.relationships(part.path).filter(({ id }) => ids.includes(id));
  const relationships = container.part(relationshipsPath(part.path));
  const model = templates[0]?.element;
  if (!relationships || !model) return undefined;

  const type = escapeXmlAttribute(model.attribute('Type') ?? '');
  const name = model.endTag.slice(2, -1);
  const added = Array.from(
    filled.links,
    ([address, id]) =>
      `<${name} Id="${id}" Type="${type}" Target="${escapeXmlAttribute(address)}" TargetMode="External"/>`,
  );
  const unused = templates.filter(
    ({ id }) => !filled.xml.some((piece) => piece.includes(`"${id}"`)),
  );
  const { innerEnd } = relationships.root;
  const edits = [
    ...unused.map(({ element }) => replacement(element, '')),
    { start: innerEnd, end: innerEnd, text: added.join('') },
  ];
  return [relationships, splice(relationships.text, edits)];
}
