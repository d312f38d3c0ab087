import { CircleAlert } from 'lucide-react';
import type { ReactElement } from 'react';

export function ProblemNote({ id, message }: { id?: string; message: string }): ReactElement {
  return (
    <p id={id} className="form-problem" role="status">
      <CircleAlert size={14} aria-hidden /> {message}
    </p>
  );
}
