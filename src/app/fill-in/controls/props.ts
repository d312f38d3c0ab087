import type { FormField, JsonPath } from '../../../worker/protocol.ts';

export interface ControlProps {
  field: FormField;
  path: JsonPath;
  /** The value as text; empty if there is none. */
  value: string;
  /** For the element that takes the input. */
  attributes: {
    id: string;
    'aria-labelledby': string;
    'aria-describedby': string | undefined;
    'aria-invalid': boolean;
    'aria-required': boolean;
  };
}
