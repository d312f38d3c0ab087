import { replaceWith, shorten, toReview, type Finding } from '../diagnostics/finding.ts';
import { limits } from '../limits.ts';
import type { DelimiterPair } from './delimiters.ts';
import type { Section, Tag } from './tag.ts';

/** `{/items}` also closes `{#items|sort:"name"}`. */
function closes(close: Tag, open: Tag): boolean {
  return close.label === open.label || open.label.startsWith(`${close.label}|`);
}

function blame(tag: Tag, problem: Omit<Finding, 'span'>): void {
  tag.problem ??= { ...problem, span: tag };
}

/**
 * Pairs the section tags of one story. A tag that finds no partner gets a `problem`; a pair that is
 * wrong in any way gets one problem between them.
 */
export function pairSections(tags: readonly Tag[], delimiters: DelimiterPair): Section[] {
  const sections: Section[] = [];
  const stack: Tag[] = [];
  /** Sections that were still open when the one around them closed, with that closing tag. */
  const overtaken = new Map<Tag, Tag>();
  const closers = tags.filter((tag) => tag.role === 'close');
  const lastCloser = new Map(closers.map((tag) => [tag.label, tag]));
  const closingTag = (open: Tag): string => `${delimiters.open}/${open.subject}${delimiters.close}`;

  function pair(open: Tag, close: Tag): void {
    if (stack.length < limits.sectionDepth) {
      sections.push({ open, close, extent: { start: open.end, end: close.start } });
      return;
    }
    const message = `Sections are nested more than ${limits.sectionDepth} deep here. Close some of them.`;
    blame(open, { code: 'limit-exceeded', message });
  }

  function pairMismatched(open: Tag, close: Tag): void {
    if (!open.problem) {
      blame(close, {
        code: 'mismatched-section',
        message: `${shorten(close.text)} doesn't match ${shorten(open.text)}. Close it with ${shorten(closingTag(open))}.`,
        related: [{ message: 'The section opens here.', span: open }],
        fixes: [replaceWith(`Change to ${shorten(closingTag(open))}`, close, closingTag(open))],
      });
    }
    pair(open, close);
  }

  function reportCrossing(open: Tag, close: Tag, outerClose: Tag): void {
    blame(close, {
      code: 'crossing-sections',
      message: `${shorten(open.text)} opens inside another section but closes outside it. Move ${shorten(close.text)} before ${shorten(outerClose.text)}.`,
      related: [
        { message: 'The section opens here.', span: open },
        { message: 'The section around it closes here.', span: outerClose },
      ],
    });
  }

  function closeSection(close: Tag): void {
    const depth = stack.findLastIndex((open) => close.label === '' || closes(close, open));
    const [open, ...inner] = depth < 0 ? [] : stack.splice(depth);
    if (open) {
      for (const tag of inner) overtaken.set(tag, close);
      pair(open, close);
      return;
    }
    for (const [crossed, outerClose] of overtaken) {
      if (!closes(close, crossed)) continue;
      overtaken.delete(crossed);
      reportCrossing(crossed, close, outerClose);
      return;
    }
    const innermost = stack.at(-1);
    const isClosedLater = innermost && (lastCloser.get(innermost.label)?.start ?? 0) > close.start;
    if (innermost && !isClosedLater) {
      stack.pop();
      pairMismatched(innermost, close);
      return;
    }
    blame(close, {
      code: 'unopened-section',
      message: `${shorten(close.text)} closes a section that was never opened. Open one before it, or remove it.`,
      fixes: [toReview(replaceWith(`Remove ${shorten(close.text)}`, close, ''))],
    });
  }

  for (const tag of tags) {
    if (tag.role === 'open') stack.push(tag);
    if (tag.role === 'close') closeSection(tag);
  }
  for (const open of [...overtaken.keys(), ...stack]) {
    const outerClose = overtaken.get(open);
    blame(open, {
      code: 'unclosed-section',
      message: `${shorten(open.text)} is never closed. Add ${shorten(closingTag(open))} where the section should end.`,
      related: outerClose && [{ message: 'It has to close before this.', span: outerClose }],
    });
  }
  return sections.sort((a, b) => a.open.start - b.open.start);
}

/** Marks a section whose two tags lie where a format can't repeat what is between them. */
export function refusePlacement({ open, close }: Section, reason: string): void {
  open.problem = {
    code: 'section-placement',
    message: `${shorten(open.text)} and ${shorten(close.text)} ${reason}`,
    span: open,
    related: [{ message: 'The section closes here.', span: close }],
  };
}
