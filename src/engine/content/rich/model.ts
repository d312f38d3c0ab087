export interface RichText {
  kind: 'rich';
}
