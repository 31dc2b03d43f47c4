import type { Accessors, ValueTypes, WidgetSpec } from '../../catalog/index.js';
import type { Event, EventWith } from '../events/event.js';
import type { UploadEvent } from '../media/transfers.js';
import type { Component } from './component.js';

/** A method, so that a listener may name a more exact type of event. */
type Listener<E> = { onEvent(event: E): unknown };
type Given<E> = Listener<E> | Listener<E>['onEvent'];

type EventOf<Spec> = Spec extends { data: infer Data extends Record<string, keyof ValueTypes> }
  ? EventWith<{ [Key in keyof Data]: ValueTypes[Data[Key]] }>
  : Event;

type EventsOf<Spec> = (Spec extends { events: infer Own } ? Own : unknown) &
  (Spec extends { extends: infer Base } ? EventsOf<Base> : unknown);

/** What a constructor takes besides properties: children, and listeners such as `onClick`, typed by the catalog. */
export type ComponentOptions<
  Properties = Accessors['zk.Widget']['options'],
  Spec = WidgetSpec,
> = Properties & {
  [Name in keyof EventsOf<Spec>]?: Given<
    Name extends 'onUpload' ? UploadEvent : EventOf<EventsOf<Spec>[Name]>
  >;
} & {
  children?: Iterable<Component>;
  [listener: `on${Capitalize<string>}`]: Given<Event>;
};
