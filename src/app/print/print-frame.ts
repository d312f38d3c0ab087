import { frameSource } from '../preview/frame.ts';

/** Some browsers print after `print` has returned, so a frame stays until the next one is made. */
let last: HTMLIFrameElement | undefined;

/** Prints a document of its own. Its frame runs no script and loads nothing from the network. */
export async function printDocument(root: HTMLElement, title: string): Promise<void> {
  last?.remove();
  const frame = document.createElement('iframe');
  last = frame;
  frame.title = 'Print';
  frame.className = 'visually-hidden';
  frame.style.top = '0';
  frame.inert = true;
  frame.sandbox.add('allow-same-origin', 'allow-modals');
  frame.srcdoc = frameSource;
  await new Promise((resolve) => {
    frame.addEventListener('load', resolve);
    document.body.append(frame);
  });
  const inner = frame.contentDocument;
  if (!inner) return;
  // The frame's policy outlasts the element that set it.
  inner.documentElement.replaceWith(root);
  inner.title ||= title;
  await Promise.all(
    Array.from(inner.images)
      .filter((image) => !image.complete)
      .map(whenLoaded),
  );
  await inner.fonts.ready;
  frame.contentWindow?.print();
}

function whenLoaded(image: HTMLImageElement): Promise<unknown> {
  image.loading = 'eager';
  return new Promise((resolve) => {
    image.addEventListener('load', resolve);
    image.addEventListener('error', resolve);
  });
}
