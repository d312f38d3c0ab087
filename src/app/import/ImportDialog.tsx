export function ImportDialog(): undefined {
  return undefined;
}
