import type { EditorCommand } from '@docx-editor.dev/core/contracts/editor';
import { useDocxEditor } from '@docx-editor.dev/react';
import { DropdownMenu } from 'radix-ui';
import { createContext, use, useRef, type ReactElement, type ReactNode } from 'react';
import { useWorkspace } from '../../workspace/store.ts';

type Action = () => void;

const ChooseContext = createContext<(action: Action) => void>(() => undefined);

/** What is chosen runs once the menu has closed, with the focus back at the caret. */
export function CommandMenu(props: { label: string; children: ReactNode }): ReactElement {
  const editor = useDocxEditor();
  const chosen = useRef<Action>(undefined);
  function finish(event: Event): void {
    const action = chosen.current;
    if (!action) return;
    chosen.current = undefined;
    event.preventDefault();
    editor?.focus();
    action();
  }
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="button quiet">{props.label}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="popup menu page-menu"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={finish}
        >
          <ChooseContext value={(action) => (chosen.current = action)}>
            {props.children}
          </ChooseContext>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface ItemProps {
  label: string;
  /** It is off where the editor would refuse this. */
  command?: EditorCommand;
  /** Runs in place of the command. */
  action?: Action;
}

export function Item({ label, command, action }: ItemProps): ReactElement {
  const editor = useDocxEditor();
  const choose = use(ChooseContext);
  const verdict = command && editor?.can(command);
  const isOff = verdict ? !verdict.ok : editor?.getEditingMode() === 'viewing';
  function run(): void {
    const result = command && editor?.exec(command);
    if (result && !result.ok) useWorkspace.setState({ refusal: { reason: result.reason } });
  }
  return (
    <DropdownMenu.Item
      className="menu-item"
      disabled={isOff}
      onSelect={() => choose(action ?? run)}
    >
      {label}
    </DropdownMenu.Item>
  );
}
