import type { ReactElement, ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { preferences } from '../shell/preferences.ts';

interface SplitProps {
  /** Names the layout in the user's preferences. */
  id: string;
  label: string;
  orientation: 'horizontal' | 'vertical';
  /** The second pane's size until the user changes it, as `'50%'` or in pixels. */
  secondSize: string | number;
  children: [ReactNode, ReactNode];
}

const HEADER_HEIGHT = 34;

/** Two panes, with a divider that is moved by mouse or by arrow keys. */
export function Split({
  id,
  label,
  orientation,
  secondSize,
  children: [first, second],
}: SplitProps): ReactElement {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({
    id: `galley.${id}`,
    storage: preferences,
    onlySaveAfterUserInteractions: true,
  });
  const minSize = orientation === 'vertical' ? HEADER_HEIGHT : 160;
  return (
    <Group
      orientation={orientation}
      defaultLayout={defaultLayout}
      onLayoutChanged={onLayoutChanged}
    >
      <Panel id={`${id}-first`} minSize={minSize}>
        {first}
      </Panel>
      <Separator className={`divider ${orientation}`} aria-label={label} />
      <Panel id={`${id}-second`} minSize={minSize} defaultSize={secondSize}>
        {second}
      </Panel>
    </Group>
  );
}
