import type { Workbench } from './workbench.ts';

export class ProjectFiles {
  protected readonly bench: Workbench;

  constructor(bench: Workbench) {
    this.bench = bench;
  }
}
