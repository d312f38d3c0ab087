import type { SectionOutline, TemplateView } from '../../worker/protocol.ts';
import { useWorkspace } from '../workspace/store.ts';
import { whenIdle } from '../workspace/sync.ts';
import { monaco, rangeOf, selectorOf, type Model } from './monaco.ts';

function foldingRanges(
  model: Model,
  { regions, sections }: TemplateView,
): monaco.languages.FoldingRange[] {
  const lineOf = (offset: number): number => model.getPositionAt(offset).lineNumber;
  return [
    ...regions.map(({ start, end }) => ({ start: lineOf(start), end: lineOf(end) })),
    ...sections.map(({ open, close }) => ({
      start: lineOf(open.start),
      end: lineOf(close.start) - 1,
    })),
  ].filter(({ start, end }) => end > start);
}

function symbols(model: Model, sections: SectionOutline[]): monaco.languages.DocumentSymbol[] {
  const siblings: monaco.languages.DocumentSymbol[][] = [[]];
  for (const { name, summary, open, close, depth } of sections) {
    const children: monaco.languages.DocumentSymbol[] = [];
    siblings[depth]?.push({
      name,
      detail: summary,
      kind: monaco.languages.SymbolKind.Array,
      tags: [],
      range: rangeOf(model, { start: open.start, end: close.end }),
      selectionRange: rangeOf(model, open),
      children,
    });
    siblings[depth + 1] = children;
  }
  return siblings[0] ?? [];
}

/** Folding, and Monaco's "Go to Symbol", for a template's sections and labelled parts. */
export function addStructure(model: Model): monaco.IDisposable[] {
  async function fromView<T>(convert: (view: TemplateView) => T[]): Promise<T[]> {
    await whenIdle();
    const { view } = useWorkspace.getState();
    return view && !model.isDisposed() ? convert(view) : [];
  }
  return [
    monaco.languages.registerFoldingRangeProvider(selectorOf(model), {
      provideFoldingRanges: () => fromView((view) => foldingRanges(model, view)),
    }),
    monaco.languages.registerDocumentSymbolProvider(selectorOf(model), {
      provideDocumentSymbols: () => fromView(({ sections }) => symbols(model, sections)),
    }),
  ];
}
