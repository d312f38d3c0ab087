import { CircleAlert, Info, X } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { IconButton } from '../ui/IconButton.tsx';

interface NoticeBoxProps {
  text: string;
  /** Nothing has gone wrong. */
  isNews?: boolean;
  actions: { label: string; run: () => unknown }[];
  /** Without it, the box hides itself until it gets another key. */
  onDismiss?: () => void;
}

export function NoticeBox({
  text,
  isNews,
  actions,
  onDismiss,
}: NoticeBoxProps): ReactElement | undefined {
  const [isHidden, setIsHidden] = useState(false);
  if (isHidden) return undefined;
  const Icon = isNews ? Info : CircleAlert;
  return (
    <div className="popup notice" role={isNews ? 'status' : 'alert'}>
      <Icon size={16} aria-hidden />
      <div className="notice-content">
        <p>{text}</p>
        {actions.map(({ label, run }) => (
          <button key={label} type="button" className="button" onClick={() => void run()}>
            {label}
          </button>
        ))}
      </div>
      <IconButton label="Dismiss" icon={X} onClick={onDismiss ?? (() => setIsHidden(true))} />
    </div>
  );
}
