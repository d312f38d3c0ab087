import { useEffect, useState } from 'react';

/** In seconds. A shorter wait needs no sign of life. */
const LEAST_SHOWN = 2;

/** The seconds since it appeared, for work that can't tell how far it is. */
export function Elapsed({ prefix }: { prefix: string }): string {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const start = performance.now();
    const timer = setInterval(
      () => setSeconds(Math.round((performance.now() - start) / 1000)),
      1000,
    );
    return () => clearInterval(timer);
  }, []);
  return seconds < LEAST_SHOWN ? '' : `${prefix}${seconds} s`;
}
