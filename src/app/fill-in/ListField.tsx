import { ArrowDown, ArrowUp, Plus, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { printPath, type FormField, type JsonPath } from '../../worker/protocol.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { addItem, moveItem, removeItem } from './changes.ts';
import { RequiredMark, useFocusWhenWanted, type FieldProps } from './FieldRow.tsx';
import { useForm } from './form-store.ts';
import { goToField, isWithin, useWantedField } from './preview-link.ts';
import { ProblemNote } from './ProblemNote.tsx';
import { UseForAll } from './UseForAll.tsx';

/** A list of thousands would make every keystroke slow. */
const PAGE = 20;
const NEARBY_PAGES = 50;

interface ListProps extends FieldProps {
  item: FormField;
  Item: (props: FieldProps) => ReactElement;
}

interface EntryProps extends Omit<ListProps, 'field'> {
  index: number;
  length: number;
  onMove: (to: number) => void;
  onRemove: (name: string) => void;
}

function Entry({ item, path, index, length, Item, onMove, onRemove }: EntryProps): ReactElement {
  const name = `${item.label} ${index + 1}`;
  const itemPath: JsonPath = [...path, index];
  const entry = useFocusWhenWanted<HTMLDivElement>(printPath(itemPath));
  // These stay enabled at either end, so that the focus is not lost on the way there.
  const move = (to: number, direction: string): ReactElement => (
    <IconButton
      label={`Move ${name} ${direction}`}
      icon={to < index ? ArrowUp : ArrowDown}
      data-move={`${index} ${direction}`}
      aria-disabled={to < 0 || to >= length}
      onClick={to < 0 || to >= length ? undefined : () => onMove(to)}
    />
  );
  return (
    <div
      ref={entry}
      role="group"
      aria-label={name}
      className={item.fields ? 'form-entry' : 'form-entry plain'}
    >
      {item.fields && <span className="entry-name">{name}</span>}
      <div className="entry-body">
        <Item field={item.fields ? item : { ...item, label: name }} path={itemPath} />
      </div>
      <div className="entry-actions">
        {move(index - 1, 'up')}
        {move(index + 1, 'down')}
        <IconButton label={`Remove ${name}`} icon={Trash2} onClick={() => onRemove(name)} />
      </div>
    </div>
  );
}

/** The index of the item that a printed path leads into. */
function indexWithin(key: string | undefined, listKey: string): number | undefined {
  const rest = isWithin(key, listKey) ? key?.slice(listKey.length + 1) : undefined;
  return rest ? parseInt(rest) : undefined;
}

/** Thousands of options would take long to draw. Of those, the nearby ones and a few far ones reach any in two steps. */
function pagesOnOffer(last: number, current: number): number[] {
  const stride = Math.max(NEARBY_PAGES, Math.ceil(Math.sqrt(last)));
  return Array.from({ length: last + 1 }, (_, page) => page).filter(
    (page) => Math.abs(page - current) <= stride || page % stride === 0 || page === last,
  );
}

export function ListField({ field, item, path, Item }: ListProps): ReactElement {
  const key = printPath(path);
  const list = useFocusWhenWanted<HTMLFieldSetElement>(key);
  const length = useForm((state) => state.values.lengthAt(path));
  const problem = useForm((state) => state.problems.get(key));
  const wanted = useWantedField((state) => indexWithin(state.key, key));
  const [chosenPage, setPage] = useState(0);
  const pageOf = (index: number): number => Math.floor(Math.max(0, index) / PAGE);
  if (wanted !== undefined && pageOf(wanted) !== chosenPage) setPage(pageOf(wanted));
  const page = Math.min(chosenPage, pageOf(length - 1));
  const first = page * PAGE;
  const indexes = Array.from({ length: Math.min(PAGE, length - first) }, (_, at) => first + at);

  function focus(selector: string): void {
    list.current?.querySelector<HTMLElement>(`:scope > ${selector}`)?.focus();
  }

  function add(): void {
    addItem(item, path);
    goToField(printPath([...path, length]));
  }

  function move(from: number, to: number): void {
    flushSync(() => {
      moveItem(path, from, to);
      setPage(pageOf(to));
    });
    focus(`.form-entry > .entry-actions > [data-move="${to} ${to < from ? 'up' : 'down'}"]`);
  }

  function remove(index: number, name: string): void {
    removeItem([...path, index], name);
    if (index === length - 1) focus('.list-actions > button');
  }

  return (
    <fieldset ref={list} className="form-group">
      <legend>
        {field.label}
        <RequiredMark field={field} />
      </legend>
      {field.help && <p className="form-help">{field.help}</p>}
      {indexes.map((index) => (
        <Entry
          key={index}
          {...{ item, path, index, length, Item }}
          onMove={(to) => move(index, to)}
          onRemove={(name) => remove(index, name)}
        />
      ))}
      {problem && <ProblemNote message={problem} />}
      <div className="list-actions">
        <button type="button" className="button" onClick={add}>
          <Plus size={14} aria-hidden /> Add {item.label.toLowerCase()}
        </button>
        <UseForAll field={field} path={path} />
        {length > PAGE && (
          <select
            aria-label={`Part of ${field.label} to show`}
            value={page}
            onChange={({ target }) => setPage(Number(target.value))}
          >
            {pagesOnOffer(pageOf(length - 1), page).map((other) => (
              <option key={other} value={other}>
                {other * PAGE + 1}–{Math.min(length, (other + 1) * PAGE)} of {length}
              </option>
            ))}
          </select>
        )}
      </div>
    </fieldset>
  );
}
