import type { EditorCommand } from '@docx-editor.dev/core/contracts/editor';
import { DocxEditor, useHyperlinkPopup } from '@docx-editor.dev/react';
import { useState, type ReactElement } from 'react';
import { MenuGroup } from '../../ui/Menu.tsx';
import { CommandMenu, Item } from './CommandMenu.tsx';
import { usePictureChooser } from './picture-chooser.ts';

type Commands = Record<string, EditorCommand>;

const BREAKS: Commands = {
  'Page break': { type: 'insertBreak', kind: 'page' },
  'Section break': { type: 'insertBreak', kind: 'section' },
};
const REFERENCES: Commands = {
  'Page number': { type: 'insertPageField', field: 'PAGE' },
  'Page X of Y': { type: 'insertPageField', field: 'PAGE_X_OF_Y' },
  Footnote: { type: 'insertNote', noteKind: 'footnote' },
  Endnote: { type: 'insertNote', noteKind: 'endnote' },
  'Table of contents': { type: 'insertToc' },
};
const CHARACTERS: Commands = {
  Strikethrough: { type: 'toggleMark', mark: 'strike' },
  Superscript: { type: 'toggleMark', mark: 'superscript' },
  Subscript: { type: 'toggleMark', mark: 'subscript' },
  'Clear formatting': { type: 'clearFormatting' },
};
const ADDING: Commands = {
  'Insert row above': { type: 'insertRow', where: 'above' },
  'Insert row below': { type: 'insertRow', where: 'below' },
  'Insert column left': { type: 'insertColumn', where: 'left' },
  'Insert column right': { type: 'insertColumn', where: 'right' },
};
const CELLS: Commands = {
  'Merge cells': { type: 'mergeCells' },
  'Repeat as header row': { type: 'toggleHeaderRow' },
};
const DELETING: Commands = {
  'Delete row': { type: 'deleteRow' },
  'Delete column': { type: 'deleteColumn' },
  'Delete table': { type: 'deleteTable' },
};
const MARGINS: Commands = {
  'Edit header': { type: 'editHeaderFooter', position: 'header' },
  'Edit footer': { type: 'editHeaderFooter', position: 'footer' },
};
const COLUMN_COUNTS = [2, 3, 4, 5];

function Group({ commands }: { commands: Commands }): ReactElement {
  return (
    <MenuGroup>
      {Object.entries(commands).map(([label, command]) => (
        <Item key={label} label={label} command={command} />
      ))}
    </MenuGroup>
  );
}

export function InsertMenu(): ReactElement {
  const choosePicture = usePictureChooser();
  const { openAtCaret } = useHyperlinkPopup();
  return (
    <CommandMenu label="Insert">
      <MenuGroup>
        <Item label="Picture…" action={choosePicture} />
        <Item label="Link…" action={openAtCaret} />
        <Item label="Text box" command={{ type: 'insertTextBox' }} />
      </MenuGroup>
      <Group commands={BREAKS} />
      <Group commands={REFERENCES} />
    </CommandMenu>
  );
}

export function FormatMenu(): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <CommandMenu label="Format">
        <Group commands={CHARACTERS} />
        <MenuGroup>
          <Item label="Indents and spacing…" action={() => setIsOpen(true)} />
        </MenuGroup>
      </CommandMenu>
      <DocxEditor.ParagraphDialog open={isOpen} onClose={() => setIsOpen(false)} />
    </>
  );
}

export function TableMenu(): ReactElement {
  return (
    <CommandMenu label="Table">
      <MenuGroup label="New table">
        {COLUMN_COUNTS.map((cols) => (
          <Item
            key={cols}
            label={`${cols} columns`}
            command={{ type: 'insertTable', rows: 2, cols }}
          />
        ))}
      </MenuGroup>
      <Group commands={ADDING} />
      <Group commands={CELLS} />
      <Group commands={DELETING} />
    </CommandMenu>
  );
}

export function LayoutMenu(): ReactElement {
  const [dialog, setDialog] = useState<'page' | 'watermark'>();
  const close = (): void => setDialog(undefined);
  return (
    <>
      <CommandMenu label="Layout">
        <MenuGroup>
          <Item label="Page set-up…" action={() => setDialog('page')} />
          <Item label="Watermark…" action={() => setDialog('watermark')} />
        </MenuGroup>
        <Group commands={MARGINS} />
        <Group commands={{ 'Show or hide paragraph marks': { type: 'toggleParagraphMarks' } }} />
      </CommandMenu>
      <DocxEditor.PageSetupDialog open={dialog === 'page'} onClose={close} />
      <DocxEditor.WatermarkDialog open={dialog === 'watermark'} onClose={close} />
    </>
  );
}
