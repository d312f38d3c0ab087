import type { Generation } from '../../worker/protocol.ts';
import type { Question } from '../ui/Confirm.tsx';
import { notify, useWorkspace } from '../workspace/store.ts';
import { editJson } from '../workspace/changes.ts';
import { ask } from '../workspace/sync.ts';

export const GENERATIONS: Record<Generation, string> = {
  'schema-from-data': 'Schema from the data',
  'schema-from-template': 'Schema from the template',
  'schema-from-query': 'Schema from the query',
  'data-from-template': 'Sample data from the template',
  'data-from-schema': 'Sample data from the schema',
};

/** Writes the schema or the data anew; or, if that would replace the user's own, gives the question to ask first. */
export async function generate(generation: Generation): Promise<Question | undefined> {
  const text = await ask((session) => session.generating.generate(generation));
  const target = generation.startsWith('data') ? 'data' : 'schema';
  if (text === undefined) {
    notify(
      target === 'data'
        ? 'There is no schema to make data from, or it has a mistake. Write or mend it in the Schema tab.'
        : `The ${generation === 'schema-from-query' ? 'query' : 'data'} has a mistake. Mend it first; Problems shows where.`,
    );
    return undefined;
  }
  const replace = (): void => {
    useWorkspace.setState({ jsonTab: target });
    editJson(target, text, { isSample: true, keepsVersion: true });
  };
  const { project } = useWorkspace.getState();
  const isEmpty = /^[\s{}]*$/.test(project?.[target] ?? '');
  if (isEmpty || (target === 'data' && project?.hasSampleData)) {
    replace();
    return undefined;
  }
  return {
    title: `Replace the ${target}?`,
    explanation: `The history keeps the present ${target}.`,
    action: 'Replace',
    onConfirm: replace,
  };
}
