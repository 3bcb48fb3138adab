/** The rules of access in their plainest form. It shares no code with the server. */
export class Reference {
  hour = 0;
  readonly inactive = new Set<string>();
  joined: { user: string; group: string }[] = [];
  /** With no object it is an assignment. */
  held: { subject: string; name: string; object?: string; until?: number }[] = [];
  /** Oldest first. */
  objects: Thing[] = [];

  readonly implicitGroups: string[];

  constructor(implicitGroups: string[]) {
    this.implicitGroups = implicitGroups;
  }

  holds(user: string, perm: string, object?: Thing) {
    if (this.inactive.has(user)) return false;
    if (object?.givenByBackend?.includes(perm)) return true;
    const groups = this.joined.filter((each) => each.user === user).map(({ group }) => group);
    return this.held.some(
      ({ subject, name, object: on, until = Infinity }) =>
        [user, ...groups, ...this.implicitGroups].includes(subject) &&
        (name === perm || (name === 'Admin' && perm === 'events.change_event')) &&
        (on === undefined || on === object?.id) &&
        until > this.hour,
    );
  }

  reads(user: string, object: Thing) {
    const perms =
      object.kind === 'event'
        ? ['events.view_event']
        : ['orders.view_order', 'orders.can_view_all_orders'];
    return perms.some((perm) => this.holds(user, perm, object));
  }

  /** Newest first. */
  list(user: string, kind: Thing['kind']) {
    return this.objects.filter((each) => each.kind === kind && this.reads(user, each)).toReversed();
  }

  /** The error code of cancelling the order or updating the event, or null. */
  verdict(user: string, object: Thing) {
    if (this.inactive.has(user)) return 'FORBIDDEN';
    if (!this.objects.includes(object) || !this.reads(user, object)) return 'NOT_FOUND';
    if (!this.holds(user, ACTS[object.kind], object)) return 'FORBIDDEN';
    return object.cancelled ? 'POLICY_DENIED' : null;
  }

  give(holding: Reference['held'][number]) {
    this.take(holding);
    this.held.push(holding);
  }

  take({ subject, name, object }: Reference['held'][number]) {
    this.held = this.held.filter(
      (each) => each.subject !== subject || each.name !== name || each.object !== object,
    );
  }

  /** A user, a group or an object goes, and all that hung on it. */
  forget(id: string) {
    this.held = this.held.filter(({ subject, object }) => subject !== id && object !== id);
    this.joined = this.joined.filter(({ user, group }) => user !== id && group !== id);
    this.objects = this.objects.filter((each) => each.id !== id);
    this.inactive.delete(id);
  }
}

export interface Thing {
  kind: 'order' | 'event';
  id: string;
  cancelled?: boolean;
  givenByBackend?: string[];
}

export const ACTS = { order: 'orders.can_cancel_order', event: 'events.change_event' };
