// The alerts that are showing or waiting, front first: the highest priority, and among equals the newest.
import { InputError } from '../settings/errors';
import type { Owner } from './mark';
import type { Page } from './page';

const MAX_ALERTS = 32;

export interface Alert {
  owner: Owner;
  page: Page;
  /** Of an alert with a frame: the dots by which its page is moved into it. */
  inset?: { x: number; y: number };
  id?: string;
  /** Of an alert that stands while its topic says so. */
  topic?: string;
  /** What it says, as far as it tells one alert from another. */
  text: string;
  priority: number;
  /** Whether a key may end it. */
  canAcknowledge: boolean;
  /** Counted from when it is first seen, so one that has to wait is not lost. */
  durationMs: number;
  endsAt?: number;
}

export const hasId = (alert: Alert, id: string | undefined): boolean => alert.id?.toLowerCase() === id?.toLowerCase();

function replaces(alert: Alert, old: Alert): boolean {
  // One node's topics stand side by side, even under one id.
  if (alert.topic !== undefined && old.topic !== undefined && alert.owner === old.owner)
    return alert.topic === old.topic;
  if (alert.id !== undefined || old.id !== undefined) return hasId(old, alert.id);
  const isPlain = alert.topic === undefined && old.topic === undefined;
  return isPlain && alert.priority === old.priority && alert.text === old.text;
}

/** In a full list the oldest of the lowest priority gives way. */
export function addAlert(alerts: readonly Alert[], alert: Alert): Alert[] {
  const list = [alert, ...alerts.filter((old) => !replaces(alert, old))].sort((a, b) => b.priority - a.priority);
  if (list.indexOf(alert) < MAX_ALERTS) return list.slice(0, MAX_ALERTS);
  throw new InputError(`too many alerts of a higher priority are pending: the limit is ${MAX_ALERTS}`);
}

/** Ends those whose time is up, and starts the time of the one in front. */
export function advanceAlerts(alerts: readonly Alert[], now: number): Alert[] {
  const standing = alerts.filter(({ endsAt = Infinity }) => endsAt > now);
  const [front] = standing;
  if (front) front.endsAt ??= now + front.durationMs;
  return standing;
}
