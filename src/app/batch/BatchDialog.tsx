export function BatchDialog(): undefined {
  return undefined;
}
