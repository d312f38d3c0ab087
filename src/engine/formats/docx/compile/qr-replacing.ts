import type { Picture, Size } from '../../../content/pictures/picture.ts';
import { factorToFit } from '../../../content/pictures/size.ts';
import { ContentError } from '../../../content/resources.ts';
import type { Action } from '../../../evaluate/program.ts';
import { slotStep } from '../../../evaluate/slot-step.ts';
import type { Tag } from '../../../syntax/tag.ts';
import { blipXml, hostOf, linkXml, percentage, relateFile } from '../content/picture.ts';
import { escapeXmlAttribute, type XmlElement } from '../package/xml.ts';
import { vmlLength } from '../preview/drawings.ts';
import { EMU_PER_POINT } from '../units.ts';
import type { ElementCompiler } from './element-compiler.ts';
import { freshIdFillers } from './ids.ts';
import type { PartOutput } from './part-output.ts';

const KEEPS_PLACING =
  'is turned and wrapped as its QR placeholder is. Remove its rotation and wrapping from the data, and set them on the placeholder in Word.';

/** What a frame shows in the copy that is being written. Without a picture, it keeps its QR code. */
interface Showing {
  picture?: Picture;
}

/** What has to go if a picture goes: its drawing, or in a group the picture alone. */
export function frameOf(source: XmlElement): XmlElement {
  const ancestors = source.ancestors();
  const picture = ancestors.find(({ name }) => name === 'pic:pic');
  if (!picture) return source.parent ?? source;
  const isAlone = picture.parent?.name === 'a:graphicData';
  return (isAlone ? ancestors.find(({ name }) => name === 'w:drawing') : undefined) ?? picture;
}

function sizeOf(frame: XmlElement): Size | undefined {
  const extent = frame.all('wp:extent')[0] ?? frame.all('a:xfrm')[0]?.child('a:ext');
  const length = (attribute: string, property: string): number =>
    extent
      ? Number(extent.attribute(attribute)) / EMU_PER_POINT
      : (vmlLength(frame, property) ?? 0);
  const size = { width: length('cx', 'width'), height: length('cy', 'height') };
  return size.width >= 1 && size.height >= 1 ? size : undefined;
}

/** The margins that keep a picture's proportions inside a frame, as shares of its sides. A crop by less than nothing makes them. */
function cropToFit({ file, keepsProportions }: Picture, frame: Size | undefined): Size | undefined {
  if (!frame || keepsProportions === false) return undefined;
  const factor = factorToFit(file, frame);
  const share = (side: keyof Size): number => (1 - frame[side] / (file[side] * factor)) / 2;
  const crop = { width: share('width'), height: share('height') };
  return Math.min(crop.width, crop.height) < -0.002 ? crop : undefined;
}

function fillXml(out: PartOutput, picture: Picture, frame: Size | undefined): string {
  const host = hostOf(out);
  const crop = cropToFit(picture, frame);
  const namespace = host.additions.xmlns('a');
  const [across, down] = [percentage(host, crop?.width ?? 0), percentage(host, crop?.height ?? 0)];
  return (
    blipXml(host, picture) +
    (crop ? `<a:srcRect ${namespace} l="${across}" t="${down}" r="${across}" b="${down}"/>` : '') +
    `<a:stretch ${namespace}><a:fillRect/></a:stretch>`
  );
}

function vmlXml(out: PartOutput, picture: Picture, frame: Size | undefined): string {
  const host = hostOf(out);
  const { width = 0, height = 0 } = cropToFit(picture, frame) ?? {};
  const [across, down] = [width.toFixed(4), height.toFixed(4)];
  const crop = `cropleft="${across}" cropright="${across}" croptop="${down}" cropbottom="${down}"`;
  return `<v:imagedata ${host.additions.xmlns('v', 'r')} r:id="${relateFile(host, picture.file)}" ${crop}/>`;
}

/** A drawing's id, name, description and link. Those of the picture take the place of the template's. */
function propertiesStep(
  compiler: ElementCompiler,
  element: XmlElement,
  showing: Showing,
): Action<PartOutput> {
  const fillers = Object.entries({
    ...freshIdFillers(element),
    ...compiler.context.values.attributes.get(element),
  });
  return (out, scope, run) => {
    const { description, link } = showing.picture ?? {};
    const filled = Object.fromEntries(fillers.map(([name, fill]) => [name, fill(out, scope, run)]));
    const startTag = description
      ? `${element.startTagWith({ ...filled, descr: undefined }).slice(0, -1)} descr="${escapeXmlAttribute(description)}">`
      : element.startTagWith(filled);
    out.write(startTag + linkXml(hostOf(out), link));
  };
}

/** What `write` gives, if anything, stands in for what `compile` adds. */
function replaceable(
  { builder }: ElementCompiler,
  compile: () => void,
  write: (out: PartOutput) => string | undefined,
): void {
  builder.openSection();
  compile();
  builder.closeSection((body) => (out, scope, run) => {
    const xml = write(out);
    if (xml === undefined) run.execute(body, out, scope);
    else out.write(xml);
  });
}

function compileInside(
  compiler: ElementCompiler,
  element: XmlElement,
  showing: Showing,
  size: Size | undefined,
): void {
  const { name, children } = element;
  const copy = (): void => compiler.element(element);
  if (name === 'v:imagedata') {
    replaceable(compiler, copy, (out) => showing.picture && vmlXml(out, showing.picture, size));
    return;
  }
  if (name === 'pic:blipFill') {
    replaceable(
      compiler,
      copy,
      (out) =>
        showing.picture && element.startTag + fillXml(out, showing.picture, size) + element.endTag,
    );
    return;
  }
  if (name === 'wp:docPr') {
    compiler.builder.add(propertiesStep(compiler, element, showing));
    for (const child of children) {
      const isLink = child.name === 'a:hlinkClick';
      replaceable(
        compiler,
        () => compiler.element(child),
        () => (isLink && showing.picture?.link ? '' : undefined),
      );
    }
    compiler.builder.add(element.endTag);
    return;
  }
  const holdsSource = element.find((inner) => /^(a:blip|v:imagedata)$/.test(inner.name)).length > 0;
  if (!holdsSource) {
    copy();
    return;
  }
  compiler.startTag(element);
  for (const child of children) compileInside(compiler, child, showing, size);
  compiler.builder.add(element.endTag);
}

function frameStep(
  tag: Tag,
  size: Size | undefined,
  showing: Showing,
  writeFrame: Action<PartOutput>,
): Action<PartOutput> {
  let isShown = false;
  const evaluate = slotStep<PartOutput>(
    tag,
    // Where other tags leave their own text or a marker, this one leaves its QR code.
    () => (isShown = true),
    (_out, content, context) => {
      if (content.kind !== 'picture') return;
      if (content.rotation || content.wrap) context.report(new ContentError(KEEPS_PLACING));
      showing.picture =
        size && content.redraw ? { ...content, file: content.redraw(size) } : content;
      isShown = true;
    },
  );
  return (out, scope, run) => {
    evaluate(out, scope, run);
    if (isShown) writeFrame(out, scope, run);
    isShown = false;
    showing.picture = undefined;
  };
}

/** Compiles the frame of a QR placeholder, and says whether the element is one. Only its picture, description and link change. */
export function compilePlaceholder(compiler: ElementCompiler, frame: XmlElement): boolean {
  const tag = compiler.context.values.placeholders.get(frame);
  if (!tag) return false;
  const showing: Showing = {};
  const size = sizeOf(frame);
  compiler.builder.openSection();
  compileInside(compiler, frame, showing, size);
  compiler.builder.closeSection((body) =>
    frameStep(tag, size, showing, (out, scope, run) => run.execute(body, out, scope)),
  );
  return true;
}
