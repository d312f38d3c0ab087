import { notYet, prefixed } from './unsupported.ts';

export const includeTag = notYet('sub-template', prefixed('?include'), {
  help: 'Another template, filled with the same data.',
  takesAnyText: true,
});
