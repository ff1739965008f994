"use client";
import { useCallback, useMemo, useRef, useState, useSyncExternalStore } from "react";
import { sameValue } from "../../grammar/memo/same.js";
import { useBeforePaint } from "../beforePaint.js";
import type { ControlProps } from "./useControl.js";

interface Member {
  props: ControlProps<never, unknown>;
  render?: () => void;
}

/** The value that some controls share. */
interface Channel {
  value: unknown;
  members: Set<Member>;
  /** The one that the user last chose a value in. */
  source?: Member;
}

/** Only effects write here, so a server never does. A channel goes with its last member. */
const channels = new Map<unknown, Channel>();

function publish(channel: Channel, value: unknown): void {
  if (sameValue(channel.value, value)) return;
  channel.value = value;
  for (const member of channel.members) member.render?.();
}

export interface Shared<Value> {
  /** The `value` prop, which has yet to be checked, or else the shared one. */
  value: unknown;
  /** Whether `value` is the prop. */
  isProp: boolean;
  set: (value: Value) => void;
  /** The value now, which may be newer than the last render's. */
  get: () => unknown;
  /** Whether the value was last chosen here. */
  isSource: () => boolean;
}

/** A control's value: its prop, or else that of the controls it is synced with, or else its own. It is `empty` at first. */
export function useSharedValue<Value>(
  kind: string,
  props: ControlProps<Value, unknown>,
  empty: Value,
): Shared<Value> {
  const member = useRef<Member>({ props });
  const [own] = useState<{ value?: unknown }>(() => ({}));
  const key = props.sync == null ? own : `${kind} ${props.sync}`;
  const read = useCallback(() => channels.get(key)?.value ?? empty, [key, empty]);
  const subscribe = useCallback((render: () => void) => {
    member.current.render = render;
    return () => void (member.current.render = undefined);
  }, []);
  const shared = useSyncExternalStore(subscribe, read, () => empty);

  useBeforePaint(() => {
    const { current } = member;
    // A plot that is hidden and shown again keeps the value that it had.
    const channel = channels.get(key) ?? {
      value: key === own ? own.value : undefined,
      members: new Set(),
    };
    channels.set(key, channel).get(key)?.members.add(current);
    return () => {
      channel.members.delete(current);
      if (key === own) Object.assign(own, { value: channel.value });
      if (!channel.members.size) channels.delete(key);
    };
  }, [key, own]);
  useBeforePaint(() => {
    member.current.props = props;
    const channel = channels.get(key);
    // Of several that are controlled, the first speaks for the rest.
    const leader = channel && [...channel.members].find((each) => each.props.value !== undefined);
    if (channel && leader === member.current) publish(channel, props.value);
  });

  const isProp = props.value !== undefined;
  const value = isProp ? props.value : shared;
  const actions = useMemo(() => {
    const get = (): unknown =>
      member.current.props.value !== undefined ? member.current.props.value : read();
    return {
      get,
      isSource: () => channels.get(key)?.source === member.current,
      set(next: Value) {
        const channel = channels.get(key);
        if (!channel) return;
        channel.source = member.current;
        if (sameValue(get(), next)) return;
        const all = Array.from(channel.members, (each) => each.props);
        if (all.every((each) => each.value === undefined)) publish(channel, next);
        // Members of one channel are of one kind.
        for (const onChange of new Set(all.map((each) => each.onChange))) onChange?.(next as never);
      },
    };
  }, [key, read]);
  return useMemo(() => ({ value, isProp, ...actions }), [value, isProp, actions]);
}
