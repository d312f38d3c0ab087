import cfb from 'cfb';

/** The class of Windows' Object Packager, {0003000C-0000-0000-C000-000000000046}, in the order of its bytes. */
const PACKAGER = '0c00030000000000c000000000000046';

function uint32(number: number): number[] {
  return [0, 8, 16, 24].map((shift) => (number >>> shift) & 255);
}

function ascii(text: string): number[] {
  return [...new TextEncoder().encode(text.replace(/[^ -~]/g, '_')), 0];
}

function countedAscii(text: string): number[] {
  return [...uint32(ascii(text).length), ...ascii(text)];
}

function countedUtf16(text: string): number[] {
  const units = text.split('').flatMap((unit) => uint32(unit.charCodeAt(0)).slice(0, 2));
  return [...uint32(text.length), ...units];
}

/** Names the class that opens the object: the CompObjStream of MS-OLEDS. */
function classStream(): Uint8Array {
  const classId = Array.from(PACKAGER.matchAll(/../g), ([digits]) => parseInt(digits, 16));
  const header = [...uint32(0xfffe0001), ...uint32(0x0a03), ...uint32(0xffffffff), ...classId];
  const names = [...countedAscii('OLE Package'), ...uint32(0), ...countedAscii('Package')];
  const noUnicodeNames = [0x71b239f4, 0, 0, 0].flatMap(uint32);
  return Uint8Array.from([...header, ...names, ...noUnicodeNames]);
}

/** The file, between its label and paths in ASCII and the same in Unicode. */
function fileStream(name: string, bytes: Uint8Array): Uint8Array {
  const isEmbedded = uint32(0x00030000);
  const head = [2, 0, ...ascii(name), ...ascii(name), ...isEmbedded, ...countedAscii(name)];
  const tail = [name, name, name].flatMap(countedUtf16);
  const length = head.length + 4 + bytes.length + tail.length;
  const stream = new Uint8Array(4 + length);
  stream.set([...uint32(length), ...head, ...uint32(bytes.length)]);
  stream.set(bytes, 8 + head.length);
  stream.set(tail, stream.length - tail.length);
  return stream;
}

/** An OLE object that holds any file, and opens it in whatever program the reader has for its ending. */
export function olePackage(name: string, bytes: Uint8Array): Uint8Array {
  const container = cfb.utils.cfb_new({ CLSID: PACKAGER });
  cfb.utils.cfb_add(container, '/\u0001CompObj', classStream());
  cfb.utils.cfb_add(container, '/\u0001Ole10Native', fileStream(name, bytes));
  return Uint8Array.from(cfb.write(container, { type: 'array' }) as ArrayLike<number>);
}
