import DOMPurify from 'dompurify';
import { Bold, Italic, List, ListOrdered, type LucideIcon } from 'lucide-react';
import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { IconButton } from '../../ui/IconButton.tsx';
import { setText } from '../changes.ts';
import type { ControlProps } from './props.ts';

const COMMANDS: [command: string, label: string, icon: LucideIcon][] = [
  ['bold', 'Bold', Bold],
  ['italic', 'Italic', Italic],
  ['insertUnorderedList', 'Bulleted list', List],
  ['insertOrderedList', 'Numbered list', ListOrdered],
];

/** This HTML stands in the app's own page, so nothing in it may style or work the rest. */
const ONLY_TEXT = {
  USE_PROFILES: { html: true },
  FORBID_TAGS: ['style', 'form', 'input', 'button', 'select', 'textarea', 'dialog'],
  FORBID_ATTR: ['class', 'id', 'popover'],
};

/** For a value that is HTML, which its user should see as formatted text. */
export function RichTextControl({ field, path, value, attributes }: ControlProps): ReactElement {
  const editor = useRef<HTMLDivElement>(null);
  const written = useRef<string>(undefined);

  useLayoutEffect(() => {
    if (editor.current && value !== written.current)
      editor.current.innerHTML = DOMPurify.sanitize(value, ONLY_TEXT);
    written.current = value;
  }, [value]);

  function take(element: HTMLElement): void {
    const isEmpty = element.textContent === '' && !element.querySelector('img, table, li');
    written.current = isEmpty ? '' : element.innerHTML;
    setText(field, path, written.current);
  }

  function run(command: string): void {
    editor.current?.focus();
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else formats and keeps the browser's undo.
    document.execCommand(command);
  }

  return (
    <div className="rich-control">
      <div role="group" aria-label={`Formatting of ${field.label}`}>
        {COMMANDS.map(([command, label, icon]) => (
          <IconButton
            key={command}
            label={label}
            icon={icon}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => run(command)}
          />
        ))}
      </div>
      <div
        {...attributes}
        ref={editor}
        role="textbox"
        aria-multiline
        contentEditable
        onInput={({ currentTarget }) => take(currentTarget)}
        onClick={(event) => event.preventDefault()}
      />
    </div>
  );
}
