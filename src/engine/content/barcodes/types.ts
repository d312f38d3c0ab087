import { payloadTypes } from './payloads.ts';

function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** One row of bars, which may be of any height. The names are those of BWIPP, as on an AOP server. */
const LINEAR = words(`
  auspost bc412 channelcode code11 code128 code2of5 code32 code39 code39ext code93 code93ext
  coop2of5 daft databarexpanded databarlimited databaromni databartruncated datalogic2of5 ean13
  ean14 ean2 ean5 ean8 flattermarken gs1-128 gs1northamericancoupon hibccode128 hibccode39 iata2of5
  identcode industrial2of5 interleaved2of5 isbn ismn issn itf14 japanpost kix leitcode matrix2of5
  msi onecode pharmacode pharmacode2 planet plessey posicode postnet pzn rationalizedCodabar raw
  royalmail sscc18 symbol telepen telepennumeric upca upce`);

/** Matrices and stacks, which must keep their proportions. */
const TWO_DIMENSIONAL = words(`
  azteccode azteccodecompact aztecrune codablockf code16k code49 codeone databarexpandedcomposite
  databarexpandedstacked databarexpandedstackedcomposite databarlimitedcomposite
  databaromnicomposite databarstacked databarstackedcomposite databarstackedomni
  databarstackedomnicomposite databartruncatedcomposite datamatrix datamatrixrectangular dotcode
  ean13composite ean8composite gs1-128composite gs1-cc gs1datamatrix gs1datamatrixrectangular
  gs1qrcode hanxin hibcazteccode hibccodablockf hibcdatamatrix hibcdatamatrixrectangular
  hibcmicropdf417 hibcpdf417 hibcqrcode maxicode micropdf417 microqrcode pdf417 pdf417compact
  qrcode ultracode upcacomposite upcecomposite`);

export const symbologies: readonly string[] = [...LINEAR, ...TWO_DIMENSIONAL].sort();
export const barcodeTypes: readonly string[] = [...symbologies, ...payloadTypes];

export function isLinear(type: string): boolean {
  return LINEAR.includes(type);
}

/** An ordinary QR code, which can be styled. */
export function isQr(type: string): boolean {
  return type === 'qrcode' || payloadTypes.includes(type);
}
