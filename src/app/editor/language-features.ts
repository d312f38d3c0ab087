/** Monaco's end of the engine's editing aids. It converts offsets and decides nothing. */
import type { Caret, Completion, Completions, Source } from '../../worker/protocol.ts';
import { reveal, useWorkspace } from '../workspace/store.ts';
import { ask } from '../workspace/sync.ts';
import { CLOSED_TAG, closingDelimiter } from './closing-brace.ts';
import { models, toSnippet } from './editor-handle.ts';
import { linkUndo } from './linked-undo.ts';
import { monaco, rangeOf, selectorOf, spanOf, type Model } from './monaco.ts';

const { CompletionItemKind, CompletionItemInsertTextRule } = monaco.languages;

const KINDS: Record<Completion['kind'], monaco.languages.CompletionItemKind> = {
  field: CompletionItemKind.Field,
  list: CompletionItemKind.Enum,
  object: CompletionItemKind.Module,
  variable: CompletionItemKind.Variable,
  tag: CompletionItemKind.Snippet,
  filter: CompletionItemKind.Function,
  method: CompletionItemKind.Method,
  value: CompletionItemKind.Value,
};

const TRIGGERS: Partial<Record<Source, string>> = { template: '{<#&^@/.|:"=', data: '":' };

/** Monaco shows Markdown, and what the data and the schema say has to stay text. */
function plain(text: string): monaco.IMarkdownString {
  return { value: text.replace(/[!-/:-@[-`{-~]/g, '\\$&').replace(/\n/g, '\n\n') };
}

function commandAfter({ continues, text }: Completion): monaco.languages.Command | undefined {
  if (continues) return { id: 'editor.action.triggerSuggest', title: '' };
  return text.endsWith(closingDelimiter()) ? { id: CLOSED_TAG, title: '' } : undefined;
}

function toItem(
  item: Completion,
  index: number,
  range: monaco.Range,
): monaco.languages.CompletionItem {
  return {
    label: { label: item.label, description: item.detail },
    kind: KINDS[item.kind],
    documentation: item.help,
    filterText: item.filterText,
    sortText: String(index).padStart(5, '0'),
    insertText: toSnippet(item),
    insertTextRules:
      CompletionItemInsertTextRule.InsertAsSnippet | CompletionItemInsertTextRule.KeepWhitespace,
    range,
    command: commandAfter(item),
  };
}

monaco.editor.registerEditorOpener({
  openCodeEditor(_from, resource, target) {
    const [source, model] =
      [...models].find(([, { uri }]) => uri.toString() === resource.toString()) ?? [];
    if (!source || !model || !monaco.Range.isIRange(target)) return false;
    reveal({ source, ...spanOf(model, monaco.Range.lift(target)) });
    return true;
  },
});

export function addCompletion(
  model: Model,
  triggers: string,
  complete: (offset: number) => Promise<Completions | undefined>,
): monaco.IDisposable {
  return monaco.languages.registerCompletionItemProvider(selectorOf(model), {
    triggerCharacters: Array.from(triggers),
    async provideCompletionItems(_model, position) {
      const [offset, versionId] = [model.getOffsetAt(position), model.getVersionId()];
      const found = await complete(offset);
      if (!found || model.isDisposed()) return undefined;
      // What was typed meanwhile is not in the answer, so Monaco has to ask again.
      const incomplete = versionId !== model.getVersionId();
      const end = incomplete ? offset : Math.max(offset, found.span.end);
      const range = rangeOf(model, { start: found.span.start, end });
      return {
        incomplete,
        suggestions: found.items.map((item, index) => toItem(item, index, range)),
      };
    },
  });
}

export function addLanguageFeatures(model: Model, source: Source): monaco.IDisposable[] {
  const { languages } = monaco;
  const selector = selectorOf(model);
  const caretAt = (position: monaco.Position): Caret => ({
    source,
    offset: model.getOffsetAt(position),
  });
  const record = (): number => useWorkspace.getState().record;

  const completion = addCompletion(model, TRIGGERS[source] ?? '', (offset) =>
    ask((session) => session.assisting.complete({ source, offset })),
  );

  const hover = languages.registerHoverProvider(selector, {
    async provideHover(_model, position) {
      const caret = caretAt(position);
      const found = await ask((session) => session.assisting.hover(caret, record()));
      if (!found || model.isDisposed()) return undefined;
      const heading = { value: `**${plain(found.heading.trim()).value}**` };
      return {
        range: rangeOf(model, found.span),
        contents: [heading, plain(found.paragraphs.join('\n'))],
      };
    },
  });

  const definition = languages.registerDefinitionProvider(selector, {
    async provideDefinition(_model, position) {
      const caret = caretAt(position);
      const place = await ask((session) => session.assisting.definition(caret, record()));
      const target = place && models.get(place.source);
      return target && { uri: target.uri, range: rangeOf(target, place) };
    },
  });

  const rename = languages.registerRenameProvider(selector, {
    async resolveRenameLocation(_model, position) {
      const caret = caretAt(position);
      const target = await ask((session) => session.assisting.renameTarget(caret));
      if (target) return { range: rangeOf(model, target.span), text: target.name };
      const rejectReason = 'Only a field of the data or the schema can be renamed.';
      return { range: monaco.Range.fromPositions(position), text: '', rejectReason };
    },
    async provideRenameEdits(_model, position, name) {
      const caret = caretAt(position);
      const outcome = await ask(async (session) => session.assisting.rename(caret, name));
      if (outcome.refusal !== undefined) {
        useWorkspace.setState({ refusal: { reason: outcome.refusal } });
        return { edits: [] };
      }
      linkUndo(outcome.edits);
      const edits = [...models].flatMap(([other, target]) =>
        (other === 'query' ? [] : outcome.edits[other]).map((edit) => ({
          resource: target.uri,
          versionId: undefined,
          textEdit: { range: rangeOf(target, edit), text: edit.text },
        })),
      );
      return { edits };
    },
  });

  return [completion, hover, definition, rename];
}
