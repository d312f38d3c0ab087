import { ChevronDown, Download } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useMode } from '../shell/mode.ts';
import { Confirm, type Question } from '../ui/Confirm.tsx';
import { Menu, MenuGroup, MenuItem } from '../ui/Menu.tsx';
import { reportFailure, useWorkspace } from '../workspace/store.ts';
import {
  downloadDocument,
  downloadJson,
  downloadProject,
  downloadRequest,
  downloadTemplate,
} from './download.ts';
import { FORMAT_NAMES } from './save-file.ts';

function SourceItems(): ReactElement {
  const hasSchema = useWorkspace((state) => Boolean(state.project?.schema));
  return (
    <>
      <MenuItem onSelect={() => downloadTemplate().catch(reportFailure)}>
        Template, with its tags
      </MenuItem>
      <MenuItem detail=".json" onSelect={() => downloadJson('data').catch(reportFailure)}>
        Data
      </MenuItem>
      {hasSchema && (
        <MenuItem detail=".json" onSelect={() => downloadJson('schema').catch(reportFailure)}>
          Schema
        </MenuItem>
      )}
      <MenuItem detail=".json" onSelect={() => downloadRequest().catch(reportFailure)}>
        AOP request
      </MenuItem>
    </>
  );
}

export function DownloadButton(): ReactElement {
  const outputs = useWorkspace((state) => state.view?.outputs) ?? [];
  const isDesigning = useMode((state) => state.mode === 'design');
  const [question, setQuestion] = useState<Question>();
  const [ownFormat] = outputs;

  function download(output: string | undefined): void {
    if (output) downloadDocument(output).then(setQuestion, reportFailure);
  }

  const more = (
    <button
      type="button"
      className="button primary icon"
      aria-label="More formats"
      disabled={!ownFormat}
    >
      <ChevronDown size={14} aria-hidden />
    </button>
  );
  return (
    <div className="split-button">
      <button
        type="button"
        className="button primary"
        disabled={!ownFormat}
        onClick={() => download(ownFormat)}
      >
        <Download size={14} aria-hidden />
        Download
      </button>
      <Menu trigger={more} align="end">
        <MenuGroup label="Finished document">
          {outputs.map((output) => (
            <MenuItem key={output} detail={`.${output}`} onSelect={() => download(output)}>
              {FORMAT_NAMES[output] ?? output}
            </MenuItem>
          ))}
        </MenuGroup>
        <MenuGroup label="Your work">
          <MenuItem detail=".galley" onSelect={() => downloadProject()}>
            Project file
          </MenuItem>
          {isDesigning && <SourceItems />}
        </MenuGroup>
      </Menu>
      <Confirm question={question} onClose={() => setQuestion(undefined)} />
    </div>
  );
}
