export type GalleyErrorCode =
  | 'unknown-format'
  | 'encrypted-file'
  | 'old-word-file'
  | 'not-a-word-file'
  | 'damaged-file'
  | 'unreadable-text'
  | 'file-too-large'
  | 'not-a-project'
  | 'newer-format'
  | 'bad-request'
  | 'no-pdf'
  | 'bad-option';

/** A file that can't be read, or an option that can't be used. The message gives cause and remedy. */
export class GalleyError extends Error {
  override readonly name = 'GalleyError';
  readonly code: GalleyErrorCode;

  constructor(code: GalleyErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
