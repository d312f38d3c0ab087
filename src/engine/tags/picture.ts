import { each, flag, length, number, oneOf, percentage, text, type TagOptions } from './options.ts';
import { notYet, prefixed } from './unsupported.ts';

const pictureOptions: TagOptions = {
  ...each('width height max_width max_height', length),
  ...each('alt_text url', text),
  ...each('maintain_aspect_ratio ignore_error', flag),
  ...each('rotation density', number),
  transparency: percentage,
  wrap_text: oneOf('default', 'inline', 'square', 'top-bottom', 'front', 'behind'),
};

export const pictureTag = notYet('picture', prefixed('%'), {
  help: 'A picture, from base64 or an address.',
  options: pictureOptions,
});
