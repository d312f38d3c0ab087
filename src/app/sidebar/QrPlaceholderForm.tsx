import { useState, type ReactElement, type SyntheticEvent } from 'react';
import { insertQrPlaceholder } from './insert.ts';

export function QrPlaceholderForm(): ReactElement {
  const [field, setField] = useState('');
  const [sign, setSign] = useState('%');

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    insertQrPlaceholder(sign + field.trim());
  }

  return (
    <form className="tag-entry qr-form" aria-label="QR placeholder" onSubmit={submit}>
      <h4>QR placeholder</h4>
      <p>
        A picture that stands for a tag. Size, place and frame it in Word; the tag’s picture takes
        its place.
      </p>
      <select aria-label="Stands for" value={sign} onChange={({ target }) => setSign(target.value)}>
        <option value="%">Picture</option>
        <option value="|">Barcode</option>
      </select>
      <input
        aria-label="Field"
        placeholder="Field"
        required
        maxLength={200}
        value={field}
        onChange={({ target }) => setField(target.value)}
      />
      <button type="submit" className="button">
        Insert
      </button>
    </form>
  );
}
