export interface CellContent {
  kind: 'cell';
}
