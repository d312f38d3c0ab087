import type { ReactElement } from 'react';
import type { Diagnostic } from '../../worker/protocol.ts';
import { fixProblem } from '../problems/fix.ts';
import { ICONS } from '../problems/ProblemsPane.tsx';
import { reportFailure } from '../workspace/store.ts';
import { usePageView } from './store.ts';

const CARD_WIDTH = 360;

function ProblemList({ diagnostics }: { diagnostics: Diagnostic[] }): ReactElement[] {
  return diagnostics.map((diagnostic, index) => {
    const { severity, message, fixes } = diagnostic;
    const Icon = ICONS[severity];
    return (
      <div className="page-problem" key={index}>
        <Icon size={14} className={severity} role="img" aria-label={severity} />
        <div>
          <p>{message}</p>
          {fixes.map(({ title }, choice) => (
            <button
              key={choice}
              type="button"
              className="problem-fix truncate"
              onClick={() => void fixProblem(diagnostic, choice).catch(reportFailure)}
            >
              {title}
            </button>
          ))}
        </div>
      </div>
    );
  });
}

/** The problems under the pointer, beside them; or those at the caret, at the foot, where they hide no typing. */
export function ProblemCards(): ReactElement {
  const hovered = usePageView((state) => state.hovered);
  const atCaret = usePageView((state) => state.atCaret);
  return (
    <div role="status" aria-label="Problem here">
      {hovered ? (
        <div
          className="popup page-card at-pointer"
          style={{
            top: hovered.box.bottom,
            left: Math.max(8, Math.min(hovered.box.left, innerWidth - CARD_WIDTH - 8)),
            maxWidth: CARD_WIDTH,
          }}
        >
          <ProblemList diagnostics={hovered.diagnostics} />
        </div>
      ) : (
        atCaret.length > 0 && (
          <div className="popup page-card at-caret">
            <ProblemList diagnostics={atCaret} />
          </div>
        )
      )}
    </div>
  );
}
