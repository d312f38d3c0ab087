import { ChevronLeft, ChevronRight, Search } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import { IconButton } from '../ui/IconButton.tsx';
import { Popup } from '../ui/Popup.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { showRecord } from '../workspace/changes.ts';
import { RecordSearch } from './RecordSearch.tsx';
import './records.css';

export function RecordStepper(): ReactElement | undefined {
  const total = useWorkspace((state) => state.data.recordNames.length);
  const record = useWorkspace((state) => state.record);
  const [isSearching, setIsSearching] = useState(false);
  if (total < 2) return undefined;

  function choose(index: number): void {
    showRecord(index);
    setIsSearching(false);
  }

  return (
    <div className="stepper" role="group" aria-label="Record">
      <IconButton
        label="Previous record"
        icon={ChevronLeft}
        disabled={record === 0}
        onClick={() => showRecord(record - 1)}
      />
      <span aria-live="polite">
        {record + 1} of {total}
      </span>
      <IconButton
        label="Next record"
        icon={ChevronRight}
        disabled={record >= total - 1}
        onClick={() => showRecord(record + 1)}
      />
      <Popover.Root open={isSearching} onOpenChange={setIsSearching}>
        <Popover.Trigger asChild>
          <IconButton label="Find a record" icon={Search} />
        </Popover.Trigger>
        <Popup className="record-search" label="Find a record" align="end">
          <RecordSearch onChoose={choose} />
        </Popup>
      </Popover.Root>
    </div>
  );
}
