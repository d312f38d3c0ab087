import { markerColours, type MarkerReason } from '../../../content/content.ts';
import { HAS_RIGHT_TO_LEFT, splitByDirection } from '../../../content/direction.ts';
import { traced } from '../../../content/trace.ts';
import type { ContentWriter, Output } from '../../../evaluate/program.ts';
import { runContent, runProperties, TEXT_START } from '../markup.ts';
import { escapeXml, type XmlElement } from '../package/xml.ts';
import type { Styles } from '../styles.ts';

/** Word formats right-to-left text with properties of its own, so bold and size are given again. */
function rightToLeftProperties(
  run: XmlElement,
  paragraph: XmlElement,
  styles: Styles,
  own: Record<string, string>,
): string {
  const changes: Record<string, string> = { 'w:rtl': '<w:rtl/>' };
  if (styles.isOn(run, paragraph, 'w:b')) changes['w:bCs'] = '<w:bCs/>';
  if (styles.isOn(run, paragraph, 'w:i')) changes['w:iCs'] = '<w:iCs/>';
  const size = Number(styles.runProperty(run, paragraph, 'w:sz')?.attribute('w:val'));
  if (size) changes['w:szCs'] = `<w:szCs w:val="${size}"/>`;
  return runProperties(run.child('w:rPr'), { ...changes, ...own });
}

/** Word stretches a justified line that ends in a break, unless a tab takes up the slack. */
function lineBreakIn(paragraph: XmlElement, styles: Styles): string {
  const isJustified = styles.paragraphProperty(paragraph, 'w:jc')?.attribute('w:val') === 'both';
  return isJustified ? '<w:tab/><w:br/>' : '<w:br/>';
}

function markerProperties(run: XmlElement, reason: MarkerReason): string {
  const { text, background } = markerColours[reason];
  return runProperties(run.child('w:rPr'), {
    'w:color': `<w:color w:val="${text}"/>`,
    'w:shd': `<w:shd w:val="clear" w:color="auto" w:fill="${background}"/>`,
  });
}

/** Writes content with the formatting of `run`, the one that holds a tag's opening delimiter, and any changes to it. */
export function runWriter(
  run: XmlElement,
  paragraph: XmlElement,
  styles: Styles,
  changes: Record<string, string> = {},
): ContentWriter<Output> {
  const properties = runProperties(run.child('w:rPr'), changes);
  let mirrored: string | undefined;
  let lineBreak: string | undefined;

  function runXml(text: string, rPr: string): string {
    if (/[\r\n]/.test(text)) lineBreak ??= lineBreakIn(paragraph, styles);
    return text && `<w:r>${rPr}${runContent(text, lineBreak)}</w:r>`;
  }

  const plainStart = ['<w:r>', properties, TEXT_START].join('');

  /** The usual case, in three writes that join no strings: a large table has many of them. */
  function writePlain(out: Output, text: string): void {
    if (text === '' || /[\t\r\n]/.test(text)) {
      out.write(runXml(text, properties));
      return;
    }
    out.write(plainStart);
    out.write(escapeXml(text));
    out.write('</w:t></w:r>');
  }

  return (out, content) => {
    const { text } = content;
    const origin = 'origin' in content ? content.origin : undefined;
    if (content.kind === 'marker') {
      out.write(runXml(traced(text, origin), markerProperties(run, content.reason)));
    } else if (!HAS_RIGHT_TO_LEFT.test(text) || styles.isOn(run, paragraph, 'w:rtl')) {
      writePlain(out, traced(text, origin));
    } else {
      const rightToLeft = (mirrored ??= rightToLeftProperties(run, paragraph, styles, changes));
      out.write(
        splitByDirection(text)
          .map((stretch, index) =>
            runXml(traced(stretch, origin), index % 2 ? rightToLeft : properties),
          )
          .join(''),
      );
    }
  };
}
