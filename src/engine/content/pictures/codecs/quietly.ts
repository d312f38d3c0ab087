/** Runs a decoder that logs as it goes. On the command line, its lines would end up in the document. */
export function quietly<T>(work: () => T): T {
  const { log } = console;
  console.log = () => undefined;
  try {
    return work();
  } finally {
    console.log = log;
  }
}
