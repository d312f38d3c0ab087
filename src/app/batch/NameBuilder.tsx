import { FileText, Plus, X } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement, type SyntheticEvent } from 'react';
import type { NamePart, Naming } from '../../worker/batch-protocol.ts';
import { Menu, MenuGroup, MenuItem } from '../ui/Menu.tsx';
import { reportFailure } from '../workspace/store.ts';
import { ask } from '../workspace/sync.ts';
import { choose } from './actions.ts';
import type { Batch } from './store.ts';

function keyOf({ path }: NamePart): string {
  return JSON.stringify(path);
}

/** The dialog stops all scrolling outside itself, and a long menu lies outside. */
function keepFromDialog(event: SyntheticEvent): void {
  event.stopPropagation();
}

/** Answers come in the order of the questions, so the last one stands. */
function useExampleNames(naming: Naming, stem: string): string[] {
  const [names, setNames] = useState<string[]>([]);
  useEffect(() => {
    ask((session) => session.batch.exampleNames(naming, stem)).then(setNames, reportFailure);
  }, [naming, stem]);
  return names;
}

export function NameBuilder({ batch }: { batch: Batch }): ReactElement {
  const { naming, output } = batch.choices;
  const { text, parts } = naming;
  const examples = useExampleNames(naming, batch.project.name);
  const adder = useRef<HTMLButtonElement>(null);
  const unused = batch.nameParts.filter(
    (part) => !parts.some((other) => keyOf(other) === keyOf(part)),
  );
  const change = (changes: Partial<Naming>): void => choose({ naming: { ...naming, ...changes } });

  function remove(part: NamePart): void {
    change({ parts: parts.filter((other) => other !== part) });
    adder.current?.focus();
  }

  const trigger = (
    <button ref={adder} type="button" className="button quiet">
      <Plus size={14} aria-hidden />
      Add a field
    </button>
  );
  return (
    <fieldset className="batch-names">
      <legend>File names</legend>
      <div className="batch-name-parts">
        <input
          aria-label="Start of each name"
          placeholder="Start with…"
          value={text}
          maxLength={80}
          onChange={({ target }) => change({ text: target.value })}
        />
        {parts.map((part) => (
          <button
            key={keyOf(part)}
            type="button"
            className="button batch-name-part"
            aria-label={`Remove ${part.label}`}
            onClick={() => remove(part)}
          >
            <span className="truncate">{part.label}</span>
            <X size={12} aria-hidden />
          </button>
        ))}
        <Menu trigger={trigger}>
          <div onWheel={keepFromDialog} onTouchMove={keepFromDialog}>
            <MenuGroup label={unused.length === 0 ? 'Every field is in the name' : undefined}>
              {unused.map((part) => (
                <MenuItem key={keyOf(part)} onSelect={() => change({ parts: [...parts, part] })}>
                  {part.label}
                </MenuItem>
              ))}
            </MenuGroup>
          </div>
        </Menu>
      </div>
      <ul className="batch-examples" aria-label="The first names">
        {examples.map((name) => (
          <li key={name}>
            <FileText size={13} aria-hidden />
            {name}.{output}
          </li>
        ))}
      </ul>
    </fieldset>
  );
}
