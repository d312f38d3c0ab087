import {
  Z_FINISH,
  Z_STREAM_END,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
  ZStream,
} from 'pako';

/** zlib's way to ask for deflate without a header. */
const RAW_DEFLATE = -15;

interface Inflated {
  /** One byte more than was expected, if the data holds more. */
  content: Uint8Array;
  /** Whether the data is one deflate stream, with its end and nothing after it. */
  isExact: boolean;
}

/** For the entries of one archive, which share its tables. */
export class Inflater {
  private readonly stream = new ZStream();

  constructor() {
    zlibInflateInit2(this.stream, RAW_DEFLATE);
  }

  /** Stops past the expected size, whatever the data would unpack to. */
  inflate(input: Uint8Array, expectedSize: number): Inflated {
    const { stream } = this;
    const output = new Uint8Array(expectedSize + 1);
    zlibInflateReset(stream);
    stream.input = input;
    stream.output = output;
    stream.next_in = stream.next_out = 0;
    stream.avail_in = input.length;
    stream.avail_out = output.length;
    const hasEnded = zlibInflate(stream, Z_FINISH) === Z_STREAM_END;
    return {
      content: output.subarray(0, stream.next_out),
      isExact: hasEnded && stream.avail_in === 0,
    };
  }
}
