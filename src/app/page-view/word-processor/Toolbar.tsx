import { DocxEditor, useChromeTranslate, useEditorState } from '@docx-editor.dev/react';
import { Redo2, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../../ui/IconButton.tsx';
import { FormatMenu, InsertMenu, LayoutMenu, TableMenu } from './Menus.tsx';

const Bar = DocxEditor.Toolbar;

export interface ToolbarProps {
  onTravel: (direction: 'undo' | 'redo') => void;
}

/** Two rows in a pane of 600 px, and one in a wide one. */
export function Toolbar({ onTravel }: ToolbarProps): ReactElement {
  const isOnPicture = useEditorState(({ image }) => image !== null);
  const translate = useChromeTranslate();
  return (
    <Bar t={translate} className="page-toolbar" preset={false} overflow={false}>
      <div className="page-tools">
        <IconButton label="Undo" icon={Undo2} onClick={() => onTravel('undo')} />
        <IconButton label="Redo" icon={Redo2} onClick={() => onTravel('redo')} />
        <InsertMenu />
        <FormatMenu />
        <TableMenu />
        <LayoutMenu />
      </div>
      <div className="page-tools context">
        {/* The bar looks for the table's controls among its children, and shows them only in a table. */}
        <Bar.TableBorderTarget hidden={isOnPicture} />
        <Bar.TableBorderStyle hidden={isOnPicture} />
        <Bar.TableBorderWidth hidden={isOnPicture} />
        <Bar.TableBorderColor hidden={isOnPicture} />
        <Bar.TableCellFill hidden={isOnPicture} />
        <Bar.ImageWrap hidden={!isOnPicture} />
        <Bar.ImageAltText hidden={!isOnPicture} />
        <Bar.ImageProperties hidden={!isOnPicture} />
      </div>
      <div className="page-tools">
        <Bar.Zoom />
      </div>
      <div className="page-tools">
        <Bar.StylePicker />
        <Bar.FontFamily />
        <Bar.FontSize />
      </div>
      <div className="page-tools">
        <Bar.Bold />
        <Bar.Italic />
        <Bar.Underline />
        <Bar.FontColor />
        <Bar.Highlight />
      </div>
      <div className="page-tools">
        <Bar.Alignment />
        <Bar.BulletList />
        <Bar.NumberedList />
      </div>
    </Bar>
  );
}
