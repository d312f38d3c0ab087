import { ToggleGroup } from 'radix-ui';
import type { ReactElement } from 'react';
import { usePagesChoice } from './store.ts';

export function PagesSwitch(): ReactElement | undefined {
  const { isOffered, isChosen, toggle } = usePagesChoice();
  if (!isOffered) return undefined;
  return (
    <ToggleGroup.Root
      type="single"
      className="view-switch"
      aria-label="Kind of preview"
      value={isChosen ? 'pages' : 'live'}
      onValueChange={(value) => value && toggle()}
    >
      <ToggleGroup.Item value="live" title="Follows every keystroke">
        Live
      </ToggleGroup.Item>
      <ToggleGroup.Item value="pages" title="The exact pages of the PDF">
        Pages
      </ToggleGroup.Item>
    </ToggleGroup.Root>
  );
}
