/** The JSON Schema of a mount, for editors and servers. */
import { PUSH_NUMBERS, PUSH_TRANSPORTS } from '../protocol/index.js';
import { findSpec, allSpecs } from './lookup.js';
import { resolveSpec, type ResolvedSpec } from './resolve.js';
import type { PropertySpec, ValueTypes } from './spec.js';

type Schema = Record<string, unknown>;

const ref = (name: string) => ({ $ref: `#/definitions/${name}` });
const listOf = (items: Schema) => ({ type: 'array', items });
const mapOf = (values: Schema | true) => ({ type: 'object', additionalProperties: values });
const text = { type: 'string' };
const flag = { type: 'boolean' };

const JSON_TYPES: Record<keyof ValueTypes, string[]> = {
  string: ['string', 'number'],
  boolean: ['boolean'],
  int: ['integer'],
  number: ['number'],
  long: ['integer', 'string'],
  decimal: ['number', 'string'],
  enum: ['string'],
  length: ['string', 'number'],
  flex: ['string', 'number', 'boolean'],
  url: ['string'],
  media: ['string'],
  html: ['string'],
  code: ['string', 'object'],
  date: ['string'],
  json: ['string', 'number', 'boolean', 'object', 'array'],
};

function propertySchema({ type, values, min, max, default: fallback }: PropertySpec): Schema {
  const shape = values ? { enum: [...values, null] } : { type: [...JSON_TYPES[type], 'null'] };
  return { ...shape, minimum: min, maximum: max, default: fallback };
}

/** A class of the app's has a dotted name, and may stand anywhere. */
function childrenSchema({ children }: ResolvedSpec): Schema {
  if (!children) return listOf(ref('node'));
  if (!children.length) return { type: 'array', maxItems: 0 };
  const tags = allSpecs().flatMap((spec) =>
    spec.tag && resolveSpec(spec).tags.some((tag) => children.includes(tag)) ? spec.tag : [],
  );
  const widget = { anyOf: [{ enum: tags }, { type: 'string', pattern: '\\.' }] };
  return listOf({
    allOf: [
      ref('node'),
      { type: children.includes('label') ? ['object', 'string'] : 'object', properties: { widget } },
    ],
  });
}

function widgetSchema(spec: ResolvedSpec): Schema {
  const properties = [...spec.properties].map(([name, property]) => [name, propertySchema(property)]);
  const shared = ['$schema', 'widget', 'uuid', 'on', 'listeners', 'overrides', 'attributes'].map((key) => [
    key,
    true,
  ]);
  return {
    type: 'object',
    properties: { ...Object.fromEntries([...shared, ...properties]), children: childrenSchema(spec) },
    additionalProperties: false,
  };
}

export function mountSchema(): Schema {
  const tags = allSpecs()
    .flatMap(({ tag }) => tag ?? [])
    .sort();
  const specOf = (tag: string) => resolveSpec(findSpec(tag)!);
  const code = {
    type: 'object',
    properties: { $ref: text, args: { type: 'array' }, $code: text },
    oneOf: [{ required: ['$ref'] }, { required: ['$code'] }],
  };
  const widget = {
    type: 'object',
    required: ['widget'],
    properties: {
      widget: { anyOf: [{ enum: tags }, { type: 'string', pattern: '\\.' }] },
      uuid: { type: 'string', pattern: '^\\w[\\w.:-]*$' },
      on: listOf(text),
      listeners: mapOf({ anyOf: [{ type: ['string', 'null'] }, ref('code')] }),
      overrides: mapOf(true),
      attributes: mapOf({ anyOf: [{ type: ['string', 'number', 'boolean', 'null'] }, ref('code')] }),
    },
    allOf: tags.map((tag) => ({
      if: { properties: { widget: { enum: [tag, specOf(tag).className] } } },
      then: ref(`tag-${tag}`),
    })),
  };
  const command = { type: 'array', minItems: 1, items: [text], additionalItems: true };
  const mount = {
    type: 'object',
    required: ['roots'],
    properties: {
      $schema: text,
      roots: listOf(ref('node')),
      url: text,
      desktop: text,
      page: text,
      headers: mapOf(text),
      values: flag,
      on: listOf(text),
      farewell: flag,
      recover: { anyOf: [flag, text] },
      credentials: flag,
      timeout: { type: 'number' },
      lazy: { type: 'boolean' },
      uploadBytes: { type: 'number' },
      packages: mapOf(text),
      scripts: listOf(text),
      push: {
        type: 'object',
        properties: {
          transports: { ...listOf({ enum: PUSH_TRANSPORTS }), minItems: 1 },
          url: text,
          requests: flag,
          ...Object.fromEntries(PUSH_NUMBERS.map((name) => [name, { type: 'number' }])),
        },
        additionalProperties: false,
      },
      commands: listOf(command),
    },
    additionalProperties: false,
  };
  const event = {
    type: 'object',
    required: ['name'],
    properties: { name: text, uuid: text, id: text, itemKey: { type: ['string', 'number'] }, data: true },
  };
  const count = { type: 'integer', minimum: 0 };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'zfuse mount',
    if: { type: 'object', required: ['widget'] },
    then: ref('widget'),
    else: ref('mount'),
    definitions: {
      mount,
      node: { if: text, else: ref('widget') },
      widget,
      code,
      request: {
        type: 'object',
        required: ['seq', 'ack', 'events'],
        properties: { desktop: text, seq: count, ack: count, events: listOf(event), values: mapOf(true) },
      },
      message: { type: 'object', properties: { rid: count, commands: listOf(command) } },
      ...Object.fromEntries(tags.map((tag) => [`tag-${tag}`, widgetSchema(specOf(tag))])),
    },
  };
}
