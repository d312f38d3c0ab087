/** What the control words and groups are for that are neither text nor its formatting. */

export type WordRole = 'mark' | 'item' | 'computed' | 'row' | 'row end' | 'section' | 'document';

export type GroupRole =
  | 'header'
  | 'footer'
  | 'note'
  | 'comment'
  | 'picture'
  | 'object'
  | 'shape'
  | 'field'
  | 'label'
  | 'numbering'
  | 'inner row'
  | 'unseen';

const WORDS: [WordRole, RegExp][] = [
  ['mark', /^(par|cell|nestcell|sect)$/],
  ['item', /^(line|page|column|chftn)$/],
  ['computed', /^ch(pgn|date|dpl|dpa)$/],
  ['row end', /^row$/],
  ['row', /^(tr(?!ack|ans|unc)|cl|cellx$|tblind|tdfrm|tp[hvo]|(ltr|rtl|last)row$)/],
  [
    'section',
    /^(sectd|sbk\w+|pg[wh]sxn|marg[lrtb]sxn|(head|foot)ery|titlepg|cols|colsx|pgnrestart|pgnstarts)$/,
  ],
  [
    'section',
    /^((lndscp|gutter|margmir|binf?)sxn|col(no|w|sr)|vertal[tbcj]|pgn(cont|dec|[ul]c(rm|ltr))|(ltr|rtl)sect|endnhere|line(betcol|mod|x|starts|restart|ppage|cont))$/,
  ],
  ['document', /^(paper[wh]|marg[lrtb]|facingp|deftab)$/],
];

const GROUPS: [GroupRole, RegExp][] = [
  ['header', /^header[lrf]?$/],
  ['footer', /^footer[lrf]?$/],
  ['note', /^footnote$/],
  ['comment', /^annotation$/],
  ['picture', /^(pict|shppict|NeXTGraphic)$/],
  ['object', /^(object|mmath)$/],
  ['shape', /^(shp|shpgrp|do)$/],
  ['field', /^field$/],
  ['label', /^(listtext|pntext)$/],
  ['numbering', /^pn$/],
  ['inner row', /^nesttableprops$/],
  [
    'unseen',
    /^(fonttbl|colortbl|stylesheet|info|list(override)?table|revtbl|filetbl|nonshppict|nonesttables|upr|xe|tc|tcn|txe|a?ftn(sep|sepc|cn)|bkmk(start|end)|mmathPr)$/,
  ],
];

function finder<Role>(roles: [Role, RegExp][]): (name: string) => Role | undefined {
  const known = new Map<string, Role | undefined>();
  return (name) => {
    if (!known.has(name)) known.set(name, roles.find(([, names]) => names.test(name))?.[0]);
    return known.get(name);
  };
}

const findWord = finder(WORDS);

export const roleOfGroup = finder(GROUPS);

/** Paragraphs and tables describe their borders in the same words. `isTableBorder` says whose was named last. */
export function roleOfWord(name: string, isTableBorder: boolean): WordRole | undefined {
  const isOfTable = isTableBorder && name.startsWith('brdr') && !/^brdr[tblr]$/.test(name);
  return isOfTable ? 'row' : findWord(name);
}
