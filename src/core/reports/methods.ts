import { z } from 'zod';
import { defineKind, documentSchema, type Findings, type ReportKind, type TimeUnit } from './kind.js';

export type DocumentOf<Fields extends z.ZodRawShape> = z.output<z.ZodObject<Fields>> & { timeUnit: TimeUnit };

/** One of the calculations of a kind, which a document picks with its `method` field. */
export interface Method<Fields extends z.ZodRawShape = z.ZodRawShape> {
  name: string;
  /** One line. */
  summary: string;
  fields: Fields;
  compute(document: DocumentOf<Fields>): Findings;
}

export function defineMethod<Fields extends z.ZodRawShape>(method: Method<Fields>): Method {
  return method;
}

interface KindOfMethods extends Pick<ReportKind, 'name' | 'title' | 'summary'> {
  /** The first is used where a document names none. */
  methods: [Method, ...Method[]];
}

export function kindOfMethods({ methods, ...kind }: KindOfMethods): ReportKind {
  const [usual, ...others] = methods;
  const schemaOf = (method: Method, name: z.ZodType): z.ZodObject =>
    documentSchema(kind.name, { method: name.describe(method.summary), ...method.fields });
  const schema = z.discriminatedUnion(
    'method',
    [
      schemaOf(usual, z.literal(usual.name).optional()),
      ...others.map((method) => schemaOf(method, z.literal(method.name))),
    ],
    { error: `must be one of ${methods.map(({ name }) => name).join(', ')}` },
  );
  return defineKind({
    ...kind,
    schema,
    compute: (document) =>
      (others.find(({ name }) => name === document.method) ?? usual).compute(document as DocumentOf<z.ZodRawShape>),
  });
}
