import { paletteColour } from '../../../../content/charts/defaults.ts';
import type { XmlElement } from '../../package/xml.ts';
import { edited } from './edit.ts';

const ACCENTS = 6;

/** How Word makes further rounds of a theme's six accents. */
const ROUNDS = [
  '',
  '<a:lumMod val="60000"/>',
  '<a:lumMod val="80000"/><a:lumOff val="20000"/>',
  '<a:lumMod val="80000"/>',
  '<a:lumMod val="60000"/><a:lumOff val="40000"/>',
  '<a:lumMod val="50000"/>',
];

function isColour({ name }: XmlElement): boolean {
  return /^a:(scheme|srgb|prst|sys)Clr$/.test(name);
}

function valueOf(colour: XmlElement | undefined): string | undefined {
  return colour?.attribute('val')?.toUpperCase();
}

/** The colour that tells a series or a point from the others: that of its fill, or else its line or marker. */
function mainColour(owner: XmlElement): XmlElement | undefined {
  const looks = [owner.child('c:spPr'), owner.child('c:marker')];
  const colours = looks.flatMap((look) => look?.find(isColour) ?? []);
  return colours.find(
    (colour) =>
      !colour.ancestors().some(({ name }) => name === 'a:effectLst' || name === 'a:bgClr'),
  );
}

/** Hands out colours that the template's series, or the points of one series, don't have yet. */
export class NewColours {
  private readonly taken: Set<string | undefined>;
  private next = 0;

  constructor(owners: readonly XmlElement[]) {
    this.taken = new Set(owners.map((owner) => valueOf(mainColour(owner))));
  }

  /** Gives a function that turns a child of `model` into that of a copy with the next colour. */
  recolourer(model: XmlElement): (child: XmlElement) => string {
    const main = mainColour(model);
    if (!main) return ({ xml }) => xml;
    const write = main.name === 'a:schemeClr' ? this.nextAccent() : this.nextOfPalette();
    const mainChanges = new Set(main.children.map(({ xml }) => xml));
    return (child) =>
      edited(child, (element) => {
        if (!isColour(element) || valueOf(element) !== valueOf(main)) return undefined;
        // The model's own lightness is part of its colour. Its opacity and gradient are part of the look.
        const isOfColour = ({ name, xml }: XmlElement): boolean =>
          /^a:lum(Mod|Off)$/.test(name) && mainChanges.has(xml);
        const changes = element.children.filter((change) => !isOfColour(change));
        return write(changes.map(({ xml }) => xml).join(''));
      });
  }

  private nextAccent(): (changes: string) => string {
    while (this.next < ACCENTS && this.taken.has(`ACCENT${this.next + 1}`)) this.next++;
    const index = this.next++;
    const round = ROUNDS[Math.floor(index / ACCENTS) % ROUNDS.length] ?? '';
    const name = `accent${(index % ACCENTS) + 1}`;
    return (changes) => `<a:schemeClr val="${name}">${round}${changes}</a:schemeClr>`;
  }

  /** A chart with fixed colours may lie in a file that has no theme. */
  private nextOfPalette(): (changes: string) => string {
    const last = this.next + this.taken.size;
    while (this.next < last && this.taken.has(paletteColour(this.next))) this.next++;
    const colour = paletteColour(this.next++);
    return (changes) => `<a:srgbClr val="${colour}">${changes}</a:srgbClr>`;
  }
}
