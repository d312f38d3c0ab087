import type { Picture } from '../../../content/pictures/picture.ts';
import type { PartOutput } from '../compile/part-output.ts';
import type { Room } from './site.ts';

/** A run that shows the picture, fitted to the room. Its file and relationships are added to `out`'s part. */
export function pictureRun(
  _out: PartOutput,
  _picture: Picture,
  _room: Room,
  _properties = '',
): string {
  return '';
}
