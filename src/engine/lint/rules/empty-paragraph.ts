import { shorten } from '../../diagnostics/finding.ts';
import type { Rule } from '../rule.ts';

export const emptyParagraph: Rule = {
  check({ program }) {
    const { sections, text } = program.parsed;
    const reportedLines = new Set<number>();
    return sections.flatMap(({ open, close }) => {
      const [first, second] = [open, close].filter((tag) => {
        if (!program.leavesEmptyParagraph?.(tag)) return false;
        const line = text.lastIndexOf('\n', tag.start);
        return !reportedLines.has(line) && reportedLines.add(line);
      });
      if (!first) return [];
      return {
        code: 'empty-paragraph',
        message: `${shorten(first.text)} has a paragraph to itself, which stays in the document as an empty line. Put the tag on a line with text, or drop such lines in Project settings (--drop-tag-lines).`,
        span: first,
        related: second && [{ message: 'So does the closing tag.', span: second }],
      };
    });
  },
};
