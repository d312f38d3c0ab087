import { useMode } from '../shell/mode.ts';
import { useTheme } from '../shell/theme.ts';
import { notify, useWorkspace, type WorkspaceState } from '../workspace/store.ts';
import { useFieldMarks } from './field-marks.ts';
import type { PreviewFrame } from './frame.ts';
import { buildPage, prepareForWord } from './page.ts';
import { outputsOfField, outputsOfTags } from './traces.ts';

/** Draws each new preview into the frame. Those that arrive during a drawing are skipped, but for the last. */
export function followPreviews(frame: PreviewFrame): () => void {
  let drawn: WorkspaceState['preview'];
  let isDrawing = false;

  function mark(scrolls: boolean): void {
    const { body } = frame.document;
    const { atCaret } = useWorkspace.getState();
    if (useMode.getState().mode === 'fill-in')
      frame.mark(outputsOfField(body, useFieldMarks.getState().appearances), scrolls);
    else frame.mark(atCaret ? outputsOfTags(body, atCaret) : [], scrolls);
  }

  async function drawNewest(): Promise<void> {
    if (isDrawing) return;
    isDrawing = true;
    for (
      let preview;
      (preview = useWorkspace.getState().preview) && preview !== drawn;
      drawn = preview
    ) {
      try {
        const page = await buildPage(preview.content);
        // Keys get their turn between making a long document's nodes and laying them out.
        await new Promise((resolve) => setTimeout(resolve));
        frame.show(page, preview.openCount === drawn?.openCount);
        mark(false);
        useWorkspace.setState({ renderTime: performance.now() - preview.startedAt });
      } catch {
        if (preview.openCount !== drawn?.openCount)
          frame.show({ styles: [], body: document.createElement('body') }, false);
        notify(
          "The preview can't draw this document. The download doesn't depend on it, and still works.",
        );
      }
    }
    isDrawing = false;
  }

  function matchTheme(): void {
    frame.setCanvasColour(getComputedStyle(document.documentElement).getPropertyValue('--canvas'));
  }

  matchTheme();
  prepareForWord();
  void drawNewest();
  const subscriptions = [
    useTheme.subscribe(matchTheme),
    useWorkspace.subscribe(() => void drawNewest()),
    useWorkspace.subscribe(({ atCaret }, previous) => {
      if (atCaret !== previous.atCaret) mark(atCaret?.wasSought ?? false);
    }),
    useFieldMarks.subscribe(({ wasSought }) => mark(wasSought)),
  ];
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}
