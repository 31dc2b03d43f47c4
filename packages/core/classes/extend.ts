import type { SetOptions } from '../../catalog/base.js';
import { quote, ZfuseError } from '../../protocol/index.js';
import { define, type Definition } from './define.js';
import { declareFieldFree } from './field-guard.js';
import { tracked } from './frames.js';
import type { AnyClass, Statics } from './types.js';

/** The type of `$define`'s property `Name`: that of the member `_name`, where there is one. */
type Defined<Own, Name extends string> = Own extends Record<`_${Name}`, infer Value> ? Value : unknown;

type DefinedNames<Own> = Own extends { $define: infer Definitions } ? keyof Definitions & string : never;

type Accessors<Own, Names extends string = DefinedNames<Own>> = {
  [Name in Names as `${'get' | 'is'}${Capitalize<Name>}`]: () => Defined<Own, Name>;
} & {
  [Name in Names as `set${Capitalize<Name>}`]: <Self>(
    this: Self,
    value: Defined<Own, Name>,
    options?: SetOptions,
  ) => Self;
} & { [Name in Names as `_${Name}`]: Defined<Own, Name> };

type Added<Own> = Omit<Own, '$define'> & Accessors<Own>;

/** Types the parameters of members that override inherited ones. */
export type Overridable<Instance> = {
  [Name in keyof Instance]?: Instance[Name] extends (...args: infer Args) => unknown
    ? (...args: Args) => unknown
    : Instance[Name];
};

/** What the new setters let the constructor's map take. */
type Settable<Instance> = {
  [
    Key in keyof Instance as Key extends `set${infer Name}` ? Uncapitalize<Name> : never
  ]?: Instance[Key] extends (this: never, value: infer Value, ...rest: never[]) => unknown ? Value : never;
};

type Arguments<Base extends AnyClass, Own> =
  InstanceType<Base> extends { uuid: string }
    ? [options?: NonNullable<ConstructorParameters<Base>[0]> & Settable<Added<Own>>]
    : Own extends { $init(...args: infer Args): unknown }
      ? Args
      : ConstructorParameters<Base>;

export type Extended<Base extends AnyClass, Own, OwnStatics> = Statics<Base> &
  OwnStatics & {
    new (...args: Arguments<Base, Own>): InstanceType<Base> & Added<Own>;
    prototype: InstanceType<Base> & Added<Own>;
  };

/** `zk.$extends`: makes a real ES class, so it mixes with `class … extends` at any depth. */
export function $extends<Base extends AnyClass, Own extends object, OwnStatics extends object = object>(
  base: Base,
  members?: Own & Overridable<Omit<InstanceType<Base>, '$init'>> & ThisType<InstanceType<Base> & Added<Own>>,
  statics?: OwnStatics,
): Extended<Base, Own, OwnStatics> {
  if (typeof base !== 'function') {
    const advice = 'Is its package loaded? See zk.afterLoad.';
    throw new ZfuseError('no-superclass', `zk.$extends: the superclass is ${quote(base)}. ${advice}`);
  }
  const subclass = class extends (base as unknown as new () => object) {};
  declareFieldFree(subclass);
  const { $define, ...descriptors }: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(members ?? {});
  if ($define) define(subclass, $define.value as Record<string, Definition>);
  for (const [name, descriptor] of Object.entries(descriptors)) {
    if (typeof descriptor.value === 'function')
      descriptor.value = tracked(descriptor.value, subclass.prototype, name);
    Object.defineProperty(subclass.prototype, name, descriptor);
  }
  return Object.assign(subclass, statics) as never;
}
