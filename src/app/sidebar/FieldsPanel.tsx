import {
  Braces,
  Calendar,
  ChevronRight,
  CircleDashed,
  Hash,
  List,
  Table,
  ToggleLeft,
  Type,
  type LucideIcon,
} from 'lucide-react';
import {
  useMemo,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
} from 'react';
import type { FieldNode } from '../../worker/protocol.ts';
import { useWorkspace } from '../workspace/store.ts';
import { visibleRows, type FieldRow } from './field-rows.ts';
import { FIELD_DRAG_TYPE, insertField } from './insert.ts';
import { SearchBox } from './SearchBox.tsx';

const MOST_ROWS = 500;

const ICONS: Record<FieldNode['kind'], LucideIcon> = {
  text: Type,
  date: Calendar,
  number: Hash,
  'yes/no': ToggleLeft,
  object: Braces,
  list: List,
  unknown: CircleDashed,
};

interface RowProps {
  row: FieldRow;
  /** The one row that Tab stops at. */
  isCurrent: boolean;
  onFocus: () => void;
  onToggle: () => void;
}

function neighbour(row: HTMLElement, key: string): Element | null | undefined {
  if (key === 'ArrowDown' || key === 'ArrowRight') return row.nextElementSibling;
  if (key === 'ArrowUp') return row.previousElementSibling;
  if (key === 'Home') return row.parentElement?.firstElementChild;
  if (key === 'End') return row.parentElement?.lastElementChild;
  if (key !== 'ArrowLeft') return undefined;
  let outer = row.previousElementSibling;
  while (outer && Number(outer.ariaLevel) >= Number(row.ariaLevel))
    outer = outer.previousElementSibling;
  return outer;
}

function Row({ row: { node, isExpanded }, isCurrent, onFocus, onToggle }: RowProps): ReactElement {
  const { path, kind, type, sample, help } = node;
  const Icon = ICONS[kind];
  const name = path.at(-1) ?? '';
  const activate = (): void => (kind === 'object' ? onToggle() : insertField(path));

  function only(action: () => void): (event: MouseEvent) => void {
    return (event) => {
      event.stopPropagation();
      action();
    };
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const { key, currentTarget, target } = event;
    const next = neighbour(currentTarget, key);
    const toggles = key === (isExpanded ? 'ArrowLeft' : 'ArrowRight') && isExpanded !== undefined;
    if (toggles) onToggle();
    else if (next instanceof HTMLElement) next.focus();
    else if ((key === 'Enter' || key === ' ') && target === currentTarget) activate();
    else return;
    event.preventDefault();
  }

  return (
    <li
      role="treeitem"
      className="side-row"
      style={{ '--depth': path.length - 1 } as CSSProperties}
      aria-level={path.length}
      aria-expanded={isExpanded}
      aria-selected={isCurrent}
      title={[`${path.join('.')}: ${type}`, sample, help].filter(Boolean).join('\n')}
      tabIndex={isCurrent ? 0 : -1}
      draggable
      onDragStart={({ dataTransfer }) =>
        dataTransfer.setData(FIELD_DRAG_TYPE, JSON.stringify(path))
      }
      onFocus={onFocus}
      onClick={activate}
      onKeyDown={onKeyDown}
    >
      <span className="twisty" onClick={isExpanded === undefined ? undefined : only(onToggle)}>
        {isExpanded !== undefined && <ChevronRight size={12} aria-hidden />}
      </span>
      <Icon size={13} className="kind" data-kind={kind} aria-hidden />
      <span className="side-name truncate">{name}</span>
      <span className="side-detail truncate">{sample.replace(/^"|"$/g, '')}</span>
      {kind === 'list' && (
        <button
          type="button"
          className="row-action"
          aria-label={`Insert ${name} as a table`}
          title="Insert as a table"
          tabIndex={isCurrent ? 0 : -1}
          onClick={only(() => insertField(path, true))}
        >
          <Table size={13} aria-hidden />
        </button>
      )}
    </li>
  );
}

export function FieldsPanel(): ReactElement {
  const fields = useWorkspace((state) => state.fields);
  const [search, setSearch] = useState('');
  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  const [focused, setFocused] = useState<string>();
  const rows = useMemo(() => visibleRows(fields, search, toggled), [fields, search, toggled]);
  const current = rows.find(({ key }) => key === focused) ?? rows[0];

  function toggle(key: string): void {
    const next = new Set(toggled);
    if (!next.delete(key)) next.add(key);
    setToggled(next);
  }

  function searchFor(text: string): void {
    setSearch(text);
    setToggled(new Set());
  }

  return (
    <>
      <SearchBox label="Search fields" value={search} onChange={searchFor} />
      <div className="side-scroll">
        {rows.length > 0 && (
          <ul role="tree" aria-label="Fields">
            {rows.slice(0, MOST_ROWS).map((row) => (
              <Row
                key={row.key}
                row={row}
                isCurrent={row === current}
                onFocus={() => setFocused(row.key)}
                onToggle={() => toggle(row.key)}
              />
            ))}
          </ul>
        )}
        <p className="side-note">{footnote(rows.length, search)}</p>
      </div>
    </>
  );
}

function footnote(rows: number, search: string): string {
  if (rows > MOST_ROWS) return `${rows - MOST_ROWS} more. Search to find them.`;
  if (rows > 0) return 'Click a field, or drag it into the template.';
  return search ? 'No field matches.' : 'The fields of the data and the schema appear here.';
}
