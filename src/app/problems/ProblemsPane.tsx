import {
  CircleCheck,
  CircleX,
  Lightbulb,
  TriangleAlert,
  Wrench,
  type LucideIcon,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { safeFix, type Diagnostic, type Severity, type Source } from '../../worker/protocol.ts';
import { count } from '../ui/count.ts';
import { Pane } from '../ui/Pane.tsx';
import { reportFailure, reveal, useWorkspace } from '../workspace/store.ts';
import { DelimiterOffers } from './DelimiterOffers.tsx';
import { fixAllProblems, fixProblem } from './fix.ts';
import { MissingFieldsOffer } from './MissingFieldsOffer.tsx';
import { Offer } from './Offer.tsx';
import './problems.css';

export const ICONS: Record<Severity, LucideIcon> = {
  error: CircleX,
  warning: TriangleAlert,
  hint: Lightbulb,
};
const SEVERITIES: Severity[] = ['error', 'warning', 'hint'];
const MOST_SHOWN = 200;

function summarise(diagnostics: Diagnostic[]): string {
  return SEVERITIES.flatMap((severity) => {
    const number = diagnostics.filter((item) => item.severity === severity).length;
    return number > 0 ? count(number, severity) : [];
  }).join(', ');
}

function Problem({ diagnostic }: { diagnostic: Diagnostic }): ReactElement {
  const {
    severity,
    message,
    location,
    code,
    fixes: [fix],
  } = diagnostic;
  const Icon = ICONS[severity];
  return (
    <li className="problem-row">
      <button type="button" className="problem" title={code} onClick={() => reveal(location)}>
        <Icon size={14} className={severity} role="img" aria-label={severity} />
        <span>
          {message}{' '}
          <span className="problem-place">
            line {location.line}, column {location.column}
          </span>
        </span>
      </button>
      {fix && (
        <button
          type="button"
          className="problem-fix truncate"
          onClick={() => void fixProblem(diagnostic).catch(reportFailure)}
        >
          {fix.title}
        </button>
      )}
    </li>
  );
}

function FileProblems({
  name,
  diagnostics,
}: {
  name: string;
  diagnostics: Diagnostic[];
}): ReactElement {
  return (
    <div className="problem-group" role="group" aria-label={name}>
      <h3 className="truncate">{name}</h3>
      <ul>
        {diagnostics.slice(0, MOST_SHOWN).map((diagnostic, index) => (
          <Problem key={index} diagnostic={diagnostic} />
        ))}
        {diagnostics.length > MOST_SHOWN && (
          <li className="no-problems">and {diagnostics.length - MOST_SHOWN} more</li>
        )}
      </ul>
    </div>
  );
}

function Actions({ diagnostics }: { diagnostics: Diagnostic[] }): ReactElement {
  const renderTime = useWorkspace((state) => state.renderTime);
  const sectionSummary = useWorkspace((state) => state.sectionSummary);
  return (
    <>
      {sectionSummary && <span className="status-note truncate">{sectionSummary}</span>}
      <MissingFieldsOffer />
      <DelimiterOffers diagnostics={diagnostics} />
      {diagnostics.some(safeFix) && (
        <Offer onAccept={fixAllProblems}>
          <Wrench size={14} aria-hidden /> Fix all
        </Offer>
      )}
      {renderTime !== undefined && (
        <span className="render-time">rendered in {Math.round(renderTime)} ms</span>
      )}
    </>
  );
}

export function ProblemsPane(): ReactElement {
  const diagnostics = useWorkspace((state) => state.diagnostics);
  const isUnchecked = useWorkspace((state) => state.isUnchecked);
  const fileName = useWorkspace((state) => state.project?.template.name);
  const names: Record<Source, string> = {
    template: fileName ?? 'Template',
    data: 'Data',
    schema: 'Schema',
    query: 'Query',
  };
  const ordered = SEVERITIES.flatMap((severity) =>
    diagnostics.filter((item) => item.severity === severity),
  );
  // The file with the worst problem comes first.
  const sources = [...new Set(ordered.map(({ location }) => location.source))];
  const summary = (
    <span role="status">
      {summarise(diagnostics) || <span className="visually-hidden">None</span>}
    </span>
  );
  return (
    <Pane title="Problems" detail={summary} actions={<Actions diagnostics={diagnostics} />}>
      {isUnchecked ? (
        <p className="no-problems">
          The check was stopped. If the schema has a "pattern", that may be what takes too long.
        </p>
      ) : diagnostics.length === 0 ? (
        <p className="no-problems">
          <CircleCheck size={14} aria-hidden /> No problems
        </p>
      ) : (
        <div className="problem-list">
          {sources.map((source) => (
            <FileProblems
              key={source}
              name={names[source]}
              diagnostics={ordered.filter(({ location }) => location.source === source)}
            />
          ))}
        </div>
      )}
    </Pane>
  );
}
