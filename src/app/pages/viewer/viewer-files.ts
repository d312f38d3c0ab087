import dingbats from 'pdfjs-dist/standard_fonts/FoxitDingbats.pfb?url';
import symbol from 'pdfjs-dist/standard_fonts/FoxitSymbol.pfb?url';
import jbig2 from 'pdfjs-dist/wasm/jbig2.wasm?url';
import openJpeg from 'pdfjs-dist/wasm/openjpeg.wasm?url';

const ADDRESSES = new Map([
  ['FoxitDingbats.pfb', dingbats],
  ['FoxitSymbol.pfb', symbol],
  ['jbig2.wasm', jbig2],
  ['openjpeg.wasm', openJpeg],
]);

/** Gives PDF.js what an included PDF may need: the symbol fonts, and the decoders for scans. */
export class ViewerFiles {
  async fetch({ filename }: { filename: string }): Promise<Uint8Array> {
    const address = ADDRESSES.get(filename);
    const response = address === undefined ? undefined : await fetch(address);
    if (!response?.ok) throw new Error(`${filename} is not on the server.`);
    return new Uint8Array(await response.arrayBuffer());
  }
}
