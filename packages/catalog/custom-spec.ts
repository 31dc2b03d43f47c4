/** Specs that an app writes, for `defineWidget`. */
import { didYouMean, quote, wrongType, ZfuseError } from '../protocol/index.js';
import type { SetOptions } from './accessors.generated.js';
import { checkValue, PROPERTY_TYPES } from './coerce.js';
import type { PropertySpec, ValueTypes, WidgetSpec } from './spec.js';

type Held<Property> = Property extends { values: readonly (infer Value)[] }
  ? Value
  : Property extends { type: infer Type extends keyof ValueTypes }
    ? | ValueTypes[Type]
      | (Property extends { default: unknown }
          ? never
          : ValueTypes[Type] extends string | boolean
            ? never
            : null)
    : never;

/** What a spec adds to its class, in the shape of the catalog's `Accessors`. */
export interface SpecTypes<Spec extends WidgetSpec, Properties = Spec['properties']> {
  options: { [Name in keyof Properties]?: Held<Properties[Name]> | null };
  events: unknown;
  fields: { -readonly [Name in keyof Properties & string as `_${Name}`]: Held<Properties[Name]> };
  methods: {
    [Name in keyof Properties & string as `${'get' | 'is'}${Capitalize<Name>}`]: () => Held<Properties[Name]>;
  } & {
    [Name in keyof Properties & string as `set${Capitalize<Name>}`]: <Self>(
      this: Self,
      value: Held<Properties[Name]> | null,
      options?: SetOptions,
    ) => Self;
  };
}

const KEYS =
  'className tag extends properties events text formValue children parents single idSpace active'.split(' ');

function checkProperty(property: PropertySpec, place: string): void {
  if (typeof property !== 'object' || !property)
    throw wrongType(place, 'a map such as { type: "string" }', property);
  const { type, values } = property;
  if (!PROPERTY_TYPES.includes(type)) {
    const advice = didYouMean(String(type), PROPERTY_TYPES) || ` The types are ${PROPERTY_TYPES.join(', ')}.`;
    throw new ZfuseError('bad-spec', `${place}.type: ${quote(type)} is not a type.${advice}`);
  }
  if (type === 'enum' && !Array.isArray(values)) throw wrongType(`${place}.values`, 'a list', values);
  if (property.default != null) checkValue(property, property.default, `${place}.default`);
}

export function checkSpec(spec: WidgetSpec, place: string): void {
  if (!/^[\w$.]+\.[\w$]+$/.test(spec?.className))
    throw wrongType(`${place}: className`, 'a dotted name such as "acme.Badge"', spec?.className);
  const own = `${place}: ${spec.className}`;
  for (const key of Object.keys(spec))
    if (!KEYS.includes(key))
      throw new ZfuseError('bad-spec', `${own}: a spec has no key ${quote(key)}.${didYouMean(key, KEYS)}`);
  for (const [name, property] of Object.entries(spec.properties ?? {}))
    checkProperty(property, `${own}.properties.${name}`);
}
