// The user's own programs. Each has a key of its own, so that no example, link or other tab can overwrite it.

import { ifStorage } from "./storage";

const version = 1;
const prefix = "groundling.draft.";

export interface DraftText {
  program: string;
  constants: string;
}

export interface Draft extends DraftText {
  key: string;
  /** Milliseconds since 1970. */
  saved: number;
  /** The `saved` of its version in storage, as this tab last saw it. */
  stored?: number;
}

/** What storage did not take. It lasts until the page is left. */
const unstored = new Map<string, Draft>();

const newKey = (): string => `${prefix}${Date.now()}-${Math.random().toString(36).slice(2, 8)}`;

/** Null for what is damaged or of another version; that is left as it is. */
function read(key: string): Draft | null {
  const item = ifStorage((storage) => JSON.parse(storage.getItem(key) ?? ""));
  const { program, constants, saved } = item ?? {};
  const valid = typeof program === "string" && typeof constants === "string" && Number.isFinite(saved);
  return valid && item.version === version ? { key, program, constants, saved, stored: saved } : null;
}

/** Moves to a new key if another tab has changed what is under its own. */
function store(draft: Draft): void {
  unstored.delete(draft.key);
  if (read(draft.key)?.stored !== draft.stored) Object.assign(draft, { key: newKey(), stored: undefined });
  const { key, program, constants, saved } = draft;
  unstored.set(key, draft);
  ifStorage((storage) => {
    storage.setItem(key, JSON.stringify({ version, program, constants, saved }));
    draft.stored = saved;
    unstored.delete(key);
  });
}

/** The newest first. */
export function listDrafts(): Draft[] {
  return [...new Set([...(ifStorage(Object.keys) ?? []), ...unstored.keys()])]
    .flatMap((key) => (key.startsWith(prefix) && (unstored.get(key) ?? read(key))) || [])
    .sort((a, b) => b.saved - a.saved);
}

/** Replaces `previous`, unless another tab has changed it since. */
export function saveDraft({ program, constants }: DraftText, previous: Draft | null): Draft {
  const draft = { key: newKey(), ...previous, program, constants, saved: Date.now() };
  store(draft);
  return draft;
}

/** Its room goes to the drafts that storage did not take. */
export function deleteDraft({ key }: Draft): void {
  unstored.delete(key);
  ifStorage((storage) => storage.removeItem(key));
  [...unstored.values()].forEach(store);
}

export function isStored({ key }: Draft): boolean {
  return !unstored.has(key);
}

export function allDraftsAreStored(): boolean {
  return unstored.size === 0;
}
