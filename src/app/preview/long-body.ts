/** Parsing is most of docx-preview's work, so a long body is parsed block by block, and only where it has changed. */
import { renumbered, type LongBody } from '../../worker/protocol.ts';

/** The little that is needed of its model, which it doesn't declare. */
export interface BodyModel {
  documentPart: {
    body: { children: unknown[] };
    _documentParser: { parseBodyElements(parent: Element): unknown[] };
  };
}

const HOLDER = 'galley-block';

/** The models of the last drawing's blocks, by their XML. */
let known = new Map<string, unknown[]>();
let knownHead = '';

function parseBlocks({ documentPart }: BodyModel, { head, blocks, tail }: LongBody): void {
  const held = blocks.map((xml) => `<${HOLDER}>${xml}</${HOLDER}>`);
  const xml = head.replace(/^<\?xml[^>]*>/, '') + held.join('') + tail;
  const parsed = new DOMParser().parseFromString(xml, 'application/xml');
  if (parsed.querySelector('parsererror')) throw new Error('The body is not well formed.');
  for (const [index, holder] of parsed.querySelectorAll(HOLDER).entries())
    known.set(blocks[index] ?? '', documentPart._documentParser.parseBodyElements(holder));
}

/** Drawing changes a model, so each gets a copy. It also gets the offsets of its tags back. */
function copyOf(value: unknown, origins: number[]): unknown {
  if (typeof value === 'string') return renumbered(value, (index) => origins[index] ?? 0);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => copyOf(item, origins));
  const copy = Object.create(Object.getPrototypeOf(value) as object) as Record<string, unknown>;
  for (const [key, item] of Object.entries(value)) {
    // Drawing sets it again.
    if (key !== 'parent') copy[key] = copyOf(item, origins);
  }
  return copy;
}

/** An edit moves all later tags. With their offsets counted off instead, a block's XML stays the same. */
function withoutOrigins(block: string): { xml: string; origins: number[] } {
  const origins: number[] = [];
  return { xml: renumbered(block, (origin) => origins.push(origin) - 1), origins };
}

/** Puts the blocks into a model that was read without them. */
export function addLongBody(model: BodyModel, body: LongBody | undefined): void {
  if (body?.head !== knownHead) known = new Map();
  knownHead = body?.head ?? '';
  if (!body) return;
  const blocks = body.blocks.map(withoutOrigins);
  const changed = new Set(blocks.map(({ xml }) => xml).filter((xml) => !known.has(xml)));
  parseBlocks(model, { ...body, blocks: [...changed] });
  known = new Map(blocks.map(({ xml }) => [xml, known.get(xml) ?? []]));
  model.documentPart.body.children = blocks.flatMap(({ xml, origins }) =>
    copyOf(known.get(xml), origins),
  );
}
