/** docx-preview looks for the pictures and links of notes among those of the body, and finds none or the wrong one. */

/** The little that is needed of its model, which it doesn't declare. */
interface ModelNode {
  type?: string;
  id?: string;
  src?: string;
  children?: ModelNode[];
}

interface ModelPart {
  rels?: { id: string }[];
  notes?: ModelNode[];
}

export interface WordModel {
  documentPart?: ModelPart;
  footnotesPart?: ModelPart;
  endnotesPart?: ModelPart;
  loadDocumentImage(id: string, part?: ModelPart): Promise<string | null>;
}

const NO_PICTURE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';

function rename(node: ModelNode, prefix: string): void {
  if (node.type === 'image' && node.src) node.src = prefix + node.src;
  if (node.type === 'hyperlink' && node.id) node.id = prefix + node.id;
  for (const child of node.children ?? []) rename(child, prefix);
}

/** Gives the body the relationships of the notes, under ids of their own. A picture with no file is left blank. */
export function mendRelationships(model: WordModel): void {
  for (const name of ['footnotesPart', 'endnotesPart'] as const) {
    const { notes = [], rels } = model[name] ?? {};
    const prefix = `${name}:`;
    for (const note of notes) rename(note, prefix);
    for (const relationship of rels ?? [])
      model.documentPart?.rels?.push({ ...relationship, id: prefix + relationship.id });
  }
  const load = model.loadDocumentImage.bind(model);
  model.loadDocumentImage = async (id, part) => (await load(id, part)) ?? NO_PICTURE;
}
