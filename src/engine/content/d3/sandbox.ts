import * as release from '@jitl/quickjs-wasmfile-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
  type QuickJSSyncVariant,
} from 'quickjs-emscripten-core';
import { limits } from '../../limits.ts';
import { readAsset } from '../assets/installed.ts';
import { D3_NODE } from './guest/d3-node.ts';
import { GLOBALS } from './guest/globals.ts';
import { OLD_D3 } from './guest/old-d3.ts';
import { RUNNER } from './guest/runner.ts';
import { formatInLocale } from './locale.ts';
import { watched } from './watchdog.ts';

/** How the code ended. With none of these, it waits for something that never comes. */
export interface Report {
  /** Empty if what the code gave is no drawing. */
  svg?: string;
  error?: string;
  stack?: string;
  limit?: 'time' | 'memory' | 'depth';
}

/** The name that the code has in a stack. */
export const FILE_NAME = 'drawing.js';

const PAGE_BYTES = 65_536;
const FIRST_BYTES = 16 * 1024 * 1024;
/** Small enough for QuickJS to notice before the stack of a browser's worker is full. */
const STACK_BYTES = 160 * 1024;

interface Memory {
  buffer: ArrayBuffer;
  grow(pages: number): number;
  toFixedLengthBuffer(): ArrayBuffer;
  toResizableBuffer(): ArrayBuffer;
}

/** The types of Node leave it out. */
declare const WebAssembly: { Memory: new (pages: { initial: number; maximum: number }) => Memory };

async function readScript(name: 'd3/dist/d3.min.js' | 'linkedom/worker'): Promise<string> {
  return new TextDecoder().decode(await readAsset(name));
}

/** linkedom comes as one module, whose last statement lists its exports. */
function asScript(linkedom: string): string {
  const body = linkedom.slice(0, linkedom.lastIndexOf('export {'));
  return `const linkedom = (() => {'use strict';${body}\nreturn { parseHTML, Element: Element$1 }; })();`;
}

/**
 * QuickJS with d3 and a DOM, in a WebAssembly memory of its own. Loading the libraries takes far longer than most
 * drawings, so the memory is copied then, and put back before each drawing: none sees what another did.
 */
export class Sandbox {
  /** It broke down or has grown large, and should be let go. */
  isSpent = false;
  private readonly context: QuickJSContext;
  private readonly memory: Memory;
  private readonly runner: QuickJSHandle;
  private readonly fresh: Uint8Array;
  private deadline = Infinity;
  private limit: Report['limit'];

  static async start(): Promise<Sandbox> {
    const [wasm, d3, linkedom] = await Promise.all([
      readAsset('@jitl/quickjs-wasmfile-release-sync/wasm'),
      readScript('d3/dist/d3.min.js'),
      readScript('linkedom/worker'),
    ]);
    const memory = new WebAssembly.Memory({
      initial: FIRST_BYTES / PAGE_BYTES,
      maximum: limits.drawingBytes / PAGE_BYTES,
    });
    // The package's types describe its CommonJS build, which has one more `default` around this.
    const variant: unknown = release.default;
    const quickJs = await newQuickJSWASMModuleFromVariant(
      newVariant(variant as QuickJSSyncVariant, { wasmBinary: wasm.buffer, wasmMemory: memory }),
    );
    const scripts = [GLOBALS, asScript(linkedom), d3, OLD_D3, D3_NODE];
    return new Sandbox(quickJs.newContext(), memory, scripts);
  }

  private constructor(context: QuickJSContext, memory: Memory, scripts: string[]) {
    this.context = context;
    this.memory = memory;
    const format = context.newFunction('format', (json) =>
      context.newString(formatInLocale(context.getString(json))),
    );
    context.setProp(context.global, 'formatInLocale', format);
    for (const script of scripts) this.evaluate(script, 'library.js').unwrap();
    this.runner = this.evaluate(RUNNER, 'library.js').unwrap();

    context.runtime.setMaxStackSize(STACK_BYTES);
    context.runtime.setInterruptHandler(() => {
      if (Date.now() > this.deadline) this.limit ??= 'time';
      return this.limit !== undefined;
    });
    this.fresh = new Uint8Array(memory.buffer.slice(0));
  }

  /** `input` is JSON with the keys `data` and `locale`. No handle is freed, as the memory is put back anyway. */
  run(code: string, input: string): Report {
    new Uint8Array(this.memory.buffer).set(this.fresh);
    this.deadline = Date.now() + limits.drawingSeconds * 1000;
    this.limit = undefined;
    let report: Report;
    try {
      const ended = watched(() => this.drive(code, input), (limits.drawingSeconds + 1) * 1000);
      this.isSpent = ended === undefined;
      report = ended ?? { limit: 'time' };
    } catch (error) {
      this.isSpent = true;
      const isTooDeep = error instanceof Error && /call stack|recursion/.test(error.message);
      report = { limit: isTooDeep ? 'depth' : 'memory' };
    }
    this.isSpent ||= this.memory.buffer.byteLength > 4 * FIRST_BYTES;
    return { ...report, limit: this.limitBehind(report) };
  }

  private limitBehind({ svg, error = '', limit }: Report): Report['limit'] {
    if (svg) return undefined;
    // Without memory, QuickJS may be unable even to make the error that says so.
    const isFull = this.memory.buffer.byteLength > limits.drawingBytes * 0.9;
    if (isFull || /^InternalError: (out of memory|string too long)/.test(error)) return 'memory';
    return error.endsWith('Error: stack overflow') ? 'depth' : (this.limit ?? limit);
  }

  private drive(code: string, input: string): Report {
    const { context, runner } = this;
    // On the code's first line, so that line numbers hold.
    const body = this.evaluate(`(async function () {${code}\n})`, FILE_NAME);
    if (body.error) return this.failure(body.error);
    const given = [body.value, context.newString(input)];
    const started = context.callFunction(context.getProp(runner, 'start'), runner, given);
    if (started.error) return this.failure(started.error);

    const step = context.getProp(runner, 'step');
    for (;;) {
      const jobs = context.runtime.executePendingJobs(100);
      if (jobs.error) return this.failure(jobs.error);
      if (Date.now() > this.deadline) this.limit ??= 'time';
      if (jobs.value > 0 && !this.limit) continue;
      const stepped = context.callFunction(step, runner);
      if (stepped.error) return this.failure(stepped.error);
      const json = context.getString(stepped.value);
      if (json !== '') return readReport(JSON.parse(json));
      if (this.limit) return {};
    }
  }

  private evaluate(script: string, name: string): ReturnType<QuickJSContext['evalCode']> {
    return this.context.evalCode(script, name, { type: 'global' });
  }

  private failure(error: QuickJSHandle): Report {
    const read = (key: string): string => this.context.getString(this.context.getProp(error, key));
    return { error: `${read('name')}: ${read('message')}`, stack: read('stack') };
  }
}

/** The code can change how its own report is written, so nothing but text is taken from it. */
function readReport(report: unknown): Report {
  const text = (key: string): string | undefined => {
    const value: unknown = Reflect.get(Object(report) as object, key);
    return typeof value === 'string' ? value : undefined;
  };
  return { svg: text('svg'), error: text('error'), stack: text('stack') };
}
