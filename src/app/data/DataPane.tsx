import { ClipboardPaste, WandSparkles } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import type { Generation } from '../../worker/protocol.ts';
import { EditorHost, type EditorLoader } from '../editor/EditorHost.tsx';
import { DATA_ENDINGS, openPasteDialog } from '../import/import-data.ts';
import { openFiles } from '../projects/open.ts';
import { openQueryOrTable, TABLE_ENDINGS } from '../query/actions.ts';
import { isQueried } from '../query/effective-data.ts';
import { QueryResult, QueryTab } from '../query/QueryTab.tsx';
import { Confirm, type Question } from '../ui/Confirm.tsx';
import { FileButton } from '../ui/FileButton.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { Menu, MenuGroup, MenuItem } from '../ui/Menu.tsx';
import { TabbedPane } from '../ui/TabbedPane.tsx';
import { reportFailure, useWorkspace, type JsonSource } from '../workspace/store.ts';
import { generate, GENERATIONS } from './generate.ts';

const TABS = { data: 'Data', schema: 'Schema', query: 'Query' };

function loaderOf(source: JsonSource): EditorLoader {
  return async () => {
    const { mountJsonEditor } = await import('./json-editor.ts');
    return { mountEditor: (host) => mountJsonEditor(host, source) };
  };
}

const loaders = { data: loaderOf('data'), schema: loaderOf('schema') };

interface Generating {
  onGenerate: (generation: Generation) => void;
}

function GenerateMenu({ onGenerate }: Generating): ReactElement {
  const hasQuery = useWorkspace(isQueried);
  const offered = (Object.keys(GENERATIONS) as Generation[]).filter(
    (generation) => hasQuery || generation !== 'schema-from-query',
  );
  const trigger = (
    <button type="button" className="button quiet">
      <WandSparkles size={14} aria-hidden /> Generate
    </button>
  );
  return (
    <Menu trigger={trigger} align="end">
      <MenuGroup>
        {offered.map((generation) => (
          <MenuItem key={generation} onSelect={() => onGenerate(generation)}>
            {GENERATIONS[generation]}
          </MenuItem>
        ))}
      </MenuGroup>
    </Menu>
  );
}

function NoSchema({ onGenerate }: Generating): ReactElement | undefined {
  const isEmpty = useWorkspace((state) => state.project?.schema === '');
  const hasQuery = useWorkspace(isQueried);
  if (!isEmpty) return undefined;
  const offered: Generation[] = hasQuery
    ? ['schema-from-query']
    : ['schema-from-data', 'schema-from-template'];
  return (
    <div className="empty-editor">
      <p>
        {hasQuery
          ? 'Tags are checked against the columns of the query. A JSON Schema here takes their place.'
          : 'Tags are checked against the fields that the data has. With a JSON Schema here, an unknown field is an error, and the data is checked too.'}
      </p>
      {offered.map((generation) => (
        <button
          key={generation}
          type="button"
          className="button"
          onClick={() => onGenerate(generation)}
        >
          {GENERATIONS[generation]}
        </button>
      ))}
    </div>
  );
}

export function DataPane(): ReactElement {
  const tab = useWorkspace((state) => state.jsonTab);
  const hasQuery = useWorkspace(isQueried);
  const isSample = useWorkspace((state) => state.queried?.isSample ?? state.project?.hasSampleData);
  const [question, setQuestion] = useState<Question>();
  const onGenerate = (generation: Generation): void =>
    void generate(generation).then(setQuestion, reportFailure);

  const actions =
    tab === 'query' ? (
      <>
        <FileButton
          label="Add tables"
          accept={TABLE_ENDINGS}
          isMultiple
          onFile={openQueryOrTable}
        />
        <FileButton
          label="Open query"
          accept=".sql,.txt"
          onFile={(query) => void openFiles({ query })}
        />
      </>
    ) : (
      <>
        <GenerateMenu onGenerate={onGenerate} />
        {tab === 'data' && (
          <IconButton label="Paste cells" icon={ClipboardPaste} onClick={openPasteDialog} />
        )}
        <FileButton
          label={`Open ${tab}`}
          accept={tab === 'data' ? DATA_ENDINGS : '.json,.jsonc'}
          onFile={(file) => void openFiles({ [tab]: file })}
        />
      </>
    );
  return (
    <TabbedPane
      label="Data"
      tabs={TABS}
      value={tab}
      onChange={(jsonTab) => useWorkspace.setState({ jsonTab })}
      detail={
        (tab === 'data' || (tab === 'query' && hasQuery)) &&
        isSample && <span className="badge">sample</span>
      }
      actions={actions}
    >
      <Tabs.Content value="data" forceMount hidden={tab !== 'data'} tabIndex={-1}>
        {hasQuery ? <QueryResult /> : <EditorHost load={loaders.data} />}
      </Tabs.Content>
      <Tabs.Content value="schema" forceMount hidden={tab !== 'schema'} tabIndex={-1}>
        <EditorHost load={loaders.schema} />
        <NoSchema onGenerate={onGenerate} />
      </Tabs.Content>
      <Tabs.Content value="query" forceMount hidden={tab !== 'query'} tabIndex={-1}>
        <QueryTab />
      </Tabs.Content>
      <Confirm question={question} onClose={() => setQuestion(undefined)} />
    </TabbedPane>
  );
}
