import { useId, type ReactElement } from 'react';
import { labelOf } from '../../worker/protocol.ts';
import type { BindVariable } from '../../worker/querying.ts';
import { useWorkspace } from '../workspace/store.ts';
import { setBind } from './actions.ts';

interface BindFieldsProps {
  /** Labels are for someone who has never seen the query. */
  isPlain?: boolean;
}

/** APEX starts an item's name with its page. */
function plainLabel(name: string): string {
  if (name === 'SYSDATE') return "Today's date";
  return labelOf(name.replace(/^P\d*_(?=.)/, '').replace(/^\d+$/, 'value $&'));
}

function BindField({ bind, isPlain }: BindFieldsProps & { bind: BindVariable }): ReactElement {
  const { name, type, choices } = bind;
  const listId = useId();
  const value = useWorkspace((state) => state.project?.binds?.[name] ?? '');
  const isClock = name === 'SYSDATE';
  const inQuery = isClock ? 'sysdate' : `:${name}`;
  const format = type === 'date' ? 'YYYY-MM-DD' : undefined;
  return (
    <div>
      <label className="field">
        <span className="truncate">{isPlain ? plainLabel(name) : inQuery}</span>
        <input
          value={value}
          list={choices.length > 0 ? listId : undefined}
          placeholder={isClock ? 'now' : format}
          autoComplete="off"
          spellCheck={false}
          onChange={({ target }) => setBind(name, target.value)}
        />
      </label>
      <datalist id={listId}>
        {choices.map((choice) => (
          <option key={choice} value={choice} />
        ))}
      </datalist>
    </div>
  );
}

/** An input for each bind variable of the query. */
export function BindFields({ isPlain }: BindFieldsProps): ReactElement | undefined {
  const binds = useWorkspace((state) => state.queried?.binds);
  if (!binds?.length) return undefined;
  return (
    <div className="bind-fields" role="group" aria-label="Variables">
      {binds.map((bind) => (
        <BindField key={bind.name} bind={bind} isPlain={isPlain} />
      ))}
    </div>
  );
}
