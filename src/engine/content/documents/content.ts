export interface DocumentContent {
  kind: 'document';
}
