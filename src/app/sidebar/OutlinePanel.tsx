import type { CSSProperties, ReactElement } from 'react';
import { reveal, useWorkspace } from '../workspace/store.ts';

export function OutlinePanel(): ReactElement {
  const view = useWorkspace((state) => state.view);
  const { sections = [], regions = [], text = '' } = view ?? {};
  const firstRegion = regions[0]?.start ?? Infinity;
  const rows = [
    ...sections.map(({ name, open, depth, summary }) => ({
      name,
      summary,
      span: open,
      isSection: true,
      depth: depth + Number(open.start > firstRegion),
    })),
    ...regions.map(({ start }) => {
      const name = text.slice(start, text.indexOf('\n', start)).replaceAll('─', '').trim();
      return { name, summary: undefined, span: { start, end: start }, isSection: false, depth: 0 };
    }),
  ].sort((a, b) => a.span.start - b.span.start);

  return (
    <div className="side-scroll outline">
      <ul>
        {rows.map(({ name, summary, span, isSection, depth }, index) => (
          <li key={index}>
            <button
              type="button"
              className="side-row"
              style={{ '--depth': depth } as CSSProperties}
              title={summary}
              onClick={() => reveal({ source: 'template', ...span })}
            >
              {isSection ? (
                <code className="truncate">{name}</code>
              ) : (
                <span className="truncate">{name}</span>
              )}
            </button>
          </li>
        ))}
      </ul>
      {sections.length === 0 && (
        <p className="side-note">The template’s loops and conditions appear here.</p>
      )}
    </div>
  );
}
