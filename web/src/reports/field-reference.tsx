import type { ReactNode } from 'react';
import { useKinds } from './report-queries.js';

interface JsonSchema {
  description?: string;
  enum?: unknown[];
  properties?: Record<string, JsonSchema>;
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  allOf?: JsonSchema[];
}

/** The top-level fields of every form that the document can take. */
function fieldsOf({ properties = {}, anyOf = [], oneOf = [], allOf = [] }: JsonSchema): [string, JsonSchema][] {
  return [...Object.entries(properties), ...[...anyOf, ...oneOf, ...allOf].flatMap(fieldsOf)];
}

export function FieldReference({ kind }: { kind: string }): ReactNode {
  const schema = useKinds().data?.find(({ name }) => name === kind)?.schema;
  const fields = new Map(fieldsOf(schema ?? {}).filter(([, field]) => field.description ?? field.enum));
  if (fields.size === 0) return null;
  return (
    <details>
      <summary>Fields of this kind</summary>
      <dl className="stack tight">
        {[...fields].map(([name, field]) => (
          <div key={name}>
            <dt>
              <code>{name}</code>
            </dt>
            <dd className="muted">
              {field.description} {field.enum && `One of: ${field.enum.join(', ')}.`}
            </dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
