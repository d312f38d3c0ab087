import type { Workbench } from './workbench.ts';

export class Importing {
  protected readonly bench: Workbench;

  constructor(bench: Workbench) {
    this.bench = bench;
  }
}
