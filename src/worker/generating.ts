import {
  sampleFromTemplate,
  schemaFromData,
  schemaFromTemplate,
  servesTemplate,
} from '../engine/assist/generate.ts';
import { addMissingFields, type CompletedData } from '../engine/assist/missing-fields.ts';
import { sampleData } from '../engine/data/schema/sample.ts';
import { readData } from '../engine/data/records.ts';
import type { Generation } from './protocol.ts';
import type { Workbench } from './workbench.ts';

/** Makes sample data and schemas from what is open. */
export class Generating {
  private readonly bench: Workbench;

  constructor(bench: Workbench) {
    this.bench = bench;
  }

  /** JSON text; or nothing, if what it would be made from can't be read. */
  generate(generation: Generation): string | undefined {
    const { template, data, schema, queried } = this.bench;
    switch (generation) {
      case 'schema-from-data':
        return data.errors.length === 0 ? schemaFromData(data) : undefined;
      case 'schema-from-template':
        return schemaFromTemplate(template);
      case 'schema-from-query':
        return queried?.schema?.json.text;
      case 'data-from-schema':
        return schema?.schema && sampleData(schema.schema);
      case 'data-from-template':
        return sampleFromTemplate(template);
    }
  }

  addMissingFields(): CompletedData {
    const { template, evidence, data } = this.bench;
    return addMissingFields(template, evidence, data);
  }

  /** Sample data for the open template, unless the given data serves it. */
  sampleInsteadOf(json: string): string | undefined {
    const { template } = this.bench;
    return servesTemplate(readData(json), template.parsed)
      ? undefined
      : sampleFromTemplate(template);
  }
}
