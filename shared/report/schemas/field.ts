// The pieces that schemas are written with. Each takes its description first.
import { z } from "zod";
import type { Field, Fields } from "../../scenario/fields.ts";

/** A parameter's values, for OpenAPI. Reading a query does without zod, so that pages need not load it. */
export function fieldSchema(field: Field): z.ZodType {
  if (field.kind === "choice") return z.enum(Object.keys(field.choices));
  if (field.kind === "text") return z.string().max(field.maxLength);
  return (field.whole ? z.int() : z.number()).min(field.min).max(field.max);
}

export const number = (description: string) => z.number().describe(description);
export const numbers = (description: string) => z.array(z.number()).describe(description);
export const text = (description: string) => z.string().describe(description);
export const texts = (description: string) => z.array(z.string()).describe(description);
export const flag = (description: string) => z.boolean().describe(description);
export const object = <Shape extends z.ZodRawShape>(description: string, shape: Shape) =>
  z.strictObject(shape).describe(description);
export const listOf = <Shape extends z.ZodRawShape>(description: string, shape: Shape) =>
  z.array(z.strictObject(shape)).describe(description);
/** An object that OpenAPI lists once, under `id`, and refers to elsewhere. */
export const named = <Shape extends z.ZodRawShape>(id: string, shape: Shape) => z.strictObject(shape).meta({ id });

export function parametersSchema<T>(fields: Fields, nullable: string[] = []) {
  const shape = Object.entries(fields).map(([name, field]) => {
    const optional = (field.kind === "text" && !field.default) || nullable.includes(name);
    return [name, optional ? fieldSchema(field).nullable() : fieldSchema(field)];
  });
  return object("Every parameter, resolved", Object.fromEntries(shape)) as unknown as z.ZodType<T>;
}
