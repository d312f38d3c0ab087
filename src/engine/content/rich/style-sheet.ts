import { parseDeclarations, withoutComments } from './declarations.ts';
import { isElement, type Declaration, type HtmlElement } from './html-node.ts';
import { richLimits } from './rich-limits.ts';
import { parseSelector, type Place, type Selector } from './selectors.ts';

interface Rule extends Selector {
  declarations: Declaration[];
}

const IMPORTANT = / ?! ?important$/i;
const VARIABLE = /var\( ?(--[\w-]+) ?(?:, ?([^()]*))?\)/g;

/** The selectors and bodies of a sheet's rules, and of those for print. Other at-rules are skipped. */
function splitRules(css: string): [selectors: string, body: string][] {
  const rules: [string, string][] = [];
  const open: string[] = [];
  let start = 0;
  for (const { 0: brace, index } of css.matchAll(/[{}]/g)) {
    const text = css.slice(start, index);
    start = index + 1;
    if (brace === '{') {
      open.push(text.slice(text.lastIndexOf(';') + 1).trim());
      continue;
    }
    const head = open.pop();
    const applies =
      open.length === 0 || (open.length === 1 && /^@media print$/i.test(open[0] ?? ''));
    if (head && applies && !head.startsWith('@')) rules.push([head, text]);
  }
  return rules;
}

/** In the order in which they apply. */
function parseRules(css: string): Rule[] {
  const rules = splitRules(withoutComments(css).replace(/<!--|-->/g, ' ')).flatMap(
    ([selectors, body]) => {
      const declarations = parseDeclarations(body);
      return selectors
        .split(',')
        .flatMap((text) => parseSelector(text) ?? [])
        .map((selector) => ({ ...selector, declarations }));
    },
  );
  return rules.slice(0, richLimits.selectors).sort((a, b) => a.specificity - b.specificity);
}

function cascade(place: Place, rules: Rule[]): Declaration[] {
  const all = [
    ...rules.flatMap((rule) => (rule.matches(place) ? rule.declarations : [])),
    ...parseDeclarations(place.element.attributes.get('style') ?? ''),
  ];
  const winners = new Map<string, string>();
  const isImportant = ([, value]: Declaration): boolean => IMPORTANT.test(value);
  for (const [property, value] of [
    ...all.filter((d) => !isImportant(d)),
    ...all.filter(isImportant),
  ]) {
    winners.delete(property);
    winners.set(property, value.replace(IMPORTANT, ''));
  }
  return [...winners];
}

function variableAt(place: Place | undefined, name: string): string | undefined {
  const own = place?.element.declarations.find(([property]) => property === name);
  return own?.[1] ?? (place && variableAt(place.parent, name));
}

function style(place: Place, rules: Rule[]): void {
  const { element } = place;
  element.declarations = cascade(place, rules);
  element.declarations = element.declarations.map(([property, value]) => {
    const resolved = value.replace(
      VARIABLE,
      (_use, name: string, fallback?: string) => variableAt(place, name) ?? fallback ?? '',
    );
    return [property, resolved.slice(0, richLimits.cssLength)];
  });
  styleChildren(element, rules, place);
}

function styleChildren({ children }: HtmlElement, rules: Rule[], parent?: Place): void {
  children.filter(isElement).forEach((element, index, all) => {
    style({ element, parent, position: index + 1, isLast: index === all.length - 1 }, rules);
  });
}

/** Gives each element below the root its `declarations`. */
export function applyStyles(root: HtmlElement, css: string): void {
  styleChildren(root, parseRules(css));
}
