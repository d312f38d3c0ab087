/** In bytes. A block and its dictionary fit zlib's buffer, whose sliding would take a third of the time. */
export const BLOCK_SIZE = 61_000;
export const DICTIONARY_SIZE = 4096;
/** Node gives its output in pieces of this size. Most blocks of XML fit one. */
export const CHUNK_SIZE = BLOCK_SIZE / 20;

/** The default level takes twice the time for a quarter less size. */
export const LEVEL = 3;
export const MEMORY_LEVEL = 5;
