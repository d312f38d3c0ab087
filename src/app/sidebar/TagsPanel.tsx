import { useEffect, useState, type ReactElement } from 'react';
import { placeholderStyles, type ReferenceEntry } from '../../worker/protocol.ts';
import { reportFailure, useWorkspace } from '../workspace/store.ts';
import { ask } from '../workspace/sync.ts';
import { insertSnippet } from './insert.ts';
import { QrPlaceholderForm } from './QrPlaceholderForm.tsx';
import { SearchBox } from './SearchBox.tsx';

const GROUPS: Record<ReferenceEntry['group'], string> = {
  tag: 'Tags',
  filter: 'Filters',
  unavailable: 'Tags of AOP that this template can’t use',
};

function Entry({ entry }: { entry: ReferenceEntry }): ReactElement {
  const { name, help, snippet, options, group } = entry;
  return (
    <li className="tag-entry">
      <h4>{group === 'filter' ? name : name.charAt(0).toUpperCase() + name.slice(1)}</h4>
      {group === 'unavailable' ? (
        <code>{snippet}</code>
      ) : (
        <button
          type="button"
          title={entry.hasSample ? 'Insert, with sample data' : 'Insert'}
          aria-label={`Insert ${name}: ${snippet}`}
          onClick={() => insertSnippet(entry)}
        >
          <code>{snippet}</code>
        </button>
      )}
      <p>{help}</p>
      {options.length > 0 && (
        <details>
          <summary>Options in the data</summary>
          <dl>
            {options.map(({ key, expects }) => (
              <div key={key}>
                <dt>{key}</dt>
                <dd>{expects}</dd>
              </div>
            ))}
          </dl>
        </details>
      )}
    </li>
  );
}

export function TagsPanel(): ReactElement {
  const format = useWorkspace((state) => state.view?.format);
  const delimiters = useWorkspace((state) => state.project?.settings.delimiters);
  const [entries, setEntries] = useState<ReferenceEntry[]>([]);
  const [search, setSearch] = useState('');
  useEffect(() => {
    if (format) ask((session) => session.assisting.reference()).then(setEntries, reportFailure);
  }, [format, delimiters]);

  const offersQr =
    format === 'docx' &&
    !placeholderStyles.includes(delimiters ?? '{ }') &&
    'qr placeholder picture barcode'.includes(search.trim().toLowerCase());
  const found = entries.filter(({ name, help, snippet, options }) =>
    [name, help, snippet, ...options.map(({ key }) => key)]
      .join(' ')
      .toLowerCase()
      .includes(search.trim().toLowerCase()),
  );
  return (
    <>
      <SearchBox label="Search tags" value={search} onChange={setSearch} />
      <div className="side-scroll">
        {Object.entries(GROUPS).map(([group, title]) => {
          const members = found.filter((entry) => entry.group === group);
          return (
            members.length > 0 && (
              <div key={group}>
                <h3>{title}</h3>
                <ul>
                  {members.map((entry) => (
                    <Entry key={entry.name} entry={entry} />
                  ))}
                </ul>
                {group === 'tag' && offersQr && <QrPlaceholderForm />}
              </div>
            )
          );
        })}
        {search !== '' && found.length === 0 && <p className="side-note">No tag matches.</p>}
      </div>
    </>
  );
}
