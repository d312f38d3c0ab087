import type { Output, Program, Step } from './program.ts';

/** Collects a program from a format's walk over its template. Neighbouring texts become one. */
export class ProgramBuilder<Out extends Output> {
  private steps: Program<Out> = [];
  private texts: string[] = [];
  private readonly enclosing: Program<Out>[] = [];

  /** How many sections are open. */
  get depth(): number {
    return this.enclosing.length;
  }

  add(step: Step<Out>): void {
    if (typeof step === 'string') this.texts.push(step);
    else this.build().push(step);
  }

  openSection(): void {
    this.enclosing.push(this.build());
    this.steps = [];
  }

  closeSection(makeStep: (body: Program<Out>) => Step<Out>): void {
    const body = this.build();
    this.steps = this.enclosing.pop() ?? [];
    this.add(makeStep(body));
  }

  build(): Program<Out> {
    const text = this.texts.join('');
    if (text) this.steps.push(text);
    this.texts = [];
    return this.steps;
  }
}
