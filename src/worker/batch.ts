import type { Workbench } from './workbench.ts';

export class Batch {
  protected readonly bench: Workbench;

  constructor(bench: Workbench) {
    this.bench = bench;
  }
}
