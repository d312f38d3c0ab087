import type { Workbench } from './workbench.ts';

export class Filling {
  protected readonly bench: Workbench;

  constructor(bench: Workbench) {
    this.bench = bench;
  }
}
