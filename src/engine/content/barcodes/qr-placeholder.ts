import { library } from '../assets/library.ts';
import type { QrStyle } from './barcode.ts';

const qr = library(() => import('./qr.ts'));

/** A PNG of a QR code that holds a tag. In a Word template, it is swapped for what the tag yields. */
export async function makeQrPlaceholder(tagText: string): Promise<Uint8Array> {
  const style: QrStyle = { dark: { hex: '000000', alpha: 1 }, dotScale: 1, finders: [{}, {}, {}] };
  const background = { hex: 'FFFFFF', alpha: 1 };
  const barcode = { type: 'qrcode', text: tagText, background, extras: {} };
  return (await (await qr()).drawQr(barcode, style)).bytes;
}
