import { CircleCheck, CircleX, Lightbulb, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Diagnostic, Severity } from '../../worker/protocol.ts';
import { count } from '../ui/count.ts';
import { Pane } from '../ui/Pane.tsx';
import { reveal, useWorkspace } from '../workspace/store.ts';
import './problems.css';

const ICONS: Record<Severity, LucideIcon> = {
  error: CircleX,
  warning: TriangleAlert,
  hint: Lightbulb,
};
const SEVERITIES: Severity[] = ['error', 'warning', 'hint'];
const MOST_SHOWN = 200;

function summarise(diagnostics: Diagnostic[]): string {
  return SEVERITIES.map(
    (severity) =>
      [severity, diagnostics.filter((item) => item.severity === severity).length] as const,
  )
    .filter(([, number]) => number > 0)
    .map(([severity, number]) => count(number, severity))
    .join(', ');
}

function Problem({
  diagnostic: { severity, message, location },
}: {
  diagnostic: Diagnostic;
}): ReactElement {
  const Icon = ICONS[severity];
  return (
    <li>
      <button type="button" className="problem" onClick={() => reveal(location)}>
        <Icon size={14} className={severity} role="img" aria-label={severity} />
        <span>{message}</span>
        <span className="problem-place">
          {location.source === 'data' ? 'Data' : 'Template'}, line {location.line}, column{' '}
          {location.column}
        </span>
      </button>
    </li>
  );
}

function RenderTime(): ReactElement | undefined {
  const renderTime = useWorkspace((state) => state.renderTime);
  return renderTime === undefined ? undefined : (
    <span className="render-time">rendered in {Math.round(renderTime)} ms</span>
  );
}

export function ProblemsPane(): ReactElement {
  const diagnostics = useWorkspace((state) => state.diagnostics);
  const ordered = SEVERITIES.flatMap((severity) =>
    diagnostics.filter((item) => item.severity === severity),
  );
  const summary = <span role="status">{summarise(diagnostics)}</span>;
  return (
    <Pane title="Problems" detail={summary} actions={<RenderTime />}>
      {diagnostics.length === 0 ? (
        <p className="no-problems">
          <CircleCheck size={14} aria-hidden /> No problems
        </p>
      ) : (
        <ul className="problem-list">
          {ordered.slice(0, MOST_SHOWN).map((diagnostic, index) => (
            <Problem key={index} diagnostic={diagnostic} />
          ))}
          {ordered.length > MOST_SHOWN && (
            <li className="no-problems">and {ordered.length - MOST_SHOWN} more</li>
          )}
        </ul>
      )}
    </Pane>
  );
}
