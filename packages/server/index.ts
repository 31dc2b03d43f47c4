// oxlint-disable-next-line import/no-cycle -- Page scripts see all that this module exports.
import * as everything from './index.js';
import { shareWithScripts } from './pages/server-exports.js';

shareWithScripts(everything);

export { ZfuseError } from '../protocol/index.js';
export type { Converter, FormStatus, ValidationContext, Validator } from '../bind/index.js';
export { BindUtils } from './binding/bind-utils.js';
export { ClientCode, type CodeSource } from './client-code/client-code.js';
export type { ChildList } from './engine/tree.js';
export { defineComponent, registerComponent, type ComponentClass } from './components/classes.js';
export { Component } from './engine/component.js';
export type { ComponentOptions } from './engine/component.js';
export { Components } from './components/components.js';
export { Path } from './components/path.js';
export { Selectors } from './components/selectors.js';
export { deserialize, serialize, type StoredTree } from './components/stored-trees.js';
export { loadConfiguration } from './http/configuration.js';
export { Messagebox, type MessageboxEvent } from './dialogs/messagebox.js';
export { Dialogs, type ConfirmOptions, type Progress } from './dialogs/dialogs.js';
export { Forms } from './events/forms.js';
export { Auth, type User } from './navigation/auth.js';
export type { PageRule } from './navigation/page-table.js';
export { Router } from './navigation/router.js';
export { Toast } from './dialogs/toast.js';
export { Clients } from './engine/clients.js';
export type { Execution, PageDefinition } from './engine/execution.js';
export { Executions } from './engine/executions.js';
export { AuInvoke, AuResponse } from './engine/responses.js';
export type { SuspendedHandler } from './engine/desktop.js';
export type { Suspension } from './engine/suspension.js';
export { Event, ForwardEvent, type EventWith } from './engine/event.js';
export type { EventListener } from './engine/event.js';
export type { ListenerOptions } from './engine/listeners.js';
export { Events } from './events/events.js';
export { registerListener } from './components/named-listeners.js';
export { WrongValueException, WrongValuesException } from './engine/responses.js';
export type { CloseOptions } from './http/closing.js';
export { createHandler, type RequestHandler } from './http/handler.js';
export type { HostSession, ServerOptions } from './http/options.js';
export type { Counters } from './counters.js';
export type { Limits } from './limits.js';
export type { LogEntry, Logger } from './logger.js';
export { Filedownload } from './transfers/filedownload.js';
export { AImage, Media } from './media/media.js';
export type { UploadEvent } from './engine/event.js';
export * from './models/index.js';
export type { PageSource, Richlet } from './engine/page.js';
export { GenericForwardComposer, SelectorComposer, type Composer } from './pages/composer.js';
export type { Initiator } from './pages/directives.js';
export { Labels } from './pages/labels.js';
export type { Template } from './engine/component.js';
export { DesktopUnavailableException } from './engine/activation.js';
export type { AuRequest, AuService, Scheduler, ServerPush } from './engine/desktop.js';
export {
  CometServerPush,
  PollingServerPush,
  SseServerPush,
  WebSocketServerPush,
  type PushOptions,
} from './push/server-push.js';
export { EventQueue, type QueueListener } from './queues/event-queue.js';
export { EventQueues, type QueueScope } from './queues/event-queues.js';
export type { QueueBroker } from './queues/shared-queues.js';
export { DesktopEventQueue, type EventQueueProvider } from './queues/queue-registry.js';
export { GroupEventQueue } from './queues/groups.js';
export type { QueueCallback } from './queues/subscription.js';
export type { Desktop } from './engine/desktop.js';
export type { HeadItem } from './client-code/head.js';
export type { FunctionMapper, VariableResolver } from './engine/page.js';
export { GenericRichlet, Page } from './engine/page.js';
export type { Scope, ScopeListener } from './engine/scope.js';
export { Sessions, type Session } from './engine/session.js';
export type { LifeCycleListener, WebApp } from './engine/web-app.js';
export { diskStore } from './state/disk-store.js';
export { memoryStore, type StateStore, type StoreEntry } from './state/store.js';
export { registerClass } from './state/values.js';
export * from './widgets/index.js';
export { SimpleConstraint } from './widgets/simple-constraint.js';
