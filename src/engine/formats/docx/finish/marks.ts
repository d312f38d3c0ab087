import type { TextEdit } from '../../../types.ts';
import type { DocumentState } from '../compile/document-state.ts';
import { Part, type Package } from '../package/package.ts';
import { splice, type XmlElement } from '../package/xml.ts';

export interface FoundMark<T> {
  element: XmlElement;
  value: T;
}

/**
 * Notes that a program leaves in the XML for a finishing step, where it can't know the outcome yet. A
 * mark is an element, so no value of the data can pass for one. Only parts that have marks are parsed.
 */
export class Marks<T> {
  private readonly document: DocumentState;
  private readonly name: string;
  private readonly values: T[] = [];

  /** `kind` is a word that no other kind of mark has. */
  constructor(document: DocumentState, kind: string) {
    this.document = document;
    this.name = `w:galley-${kind}`;
  }

  /** The XML of a new mark. It has to be written in one piece. */
  xml(value: T): string {
    return `<${this.name} w:id="${this.values.push(value) - 1}"/>`;
  }

  /** Changes each part that has marks. The edits must not overlap; marks that they leave are met again. */
  resolve(filled: Package, edit: (marks: FoundMark<T>[], part: Part) => TextEdit[]): Package {
    const changed = [...this.document.outputs.keys()].flatMap(({ path }) => {
      const original = filled.part(path);
      let part = original;
      while (part?.includes(`<${this.name} `)) {
        const marks = part.root.all(this.name).map((element) => ({
          element,
          value: this.values[Number(element.attribute('w:id'))] as T,
        }));
        const text = splice(part.text, edit(marks, part));
        if (text === part.text) throw new Error(`The marks ${this.name} were not resolved.`);
        part = new Part(path, text);
      }
      return part && part !== original ? part : [];
    });
    return filled.plus(changed);
  }
}
