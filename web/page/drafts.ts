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
}

/** What storage did not take. It lasts until the page is left. */
const unstored = new Map<string, Draft>();

/** Null for what is damaged or of another version; that is left as it is. */
function read(key: string): Draft | null {
  const stored = ifStorage((storage) => JSON.parse(storage.getItem(key) ?? ""));
  const { program, constants, saved } = stored ?? {};
  const valid = typeof program === "string" && typeof constants === "string" && Number.isFinite(saved);
  return (
    unstored.get(key) ?? (valid && stored.version === version ? { key, program, constants, saved } : null)
  );
}

/** The newest first. */
export function listDrafts(): Draft[] {
  return [...new Set([...(ifStorage(Object.keys) ?? []), ...unstored.keys()])]
    .flatMap((key) => (key.startsWith(prefix) && read(key)) || [])
    .sort((a, b) => b.saved - a.saved);
}

/** Replaces `previous`, unless another tab has changed it since. */
export function saveDraft({ program, constants }: DraftText, previous: Draft | null): Draft {
  const saved = Date.now();
  const untouched = previous && read(previous.key)?.saved === previous.saved;
  const key = untouched ? previous.key : `${prefix}${saved}-${Math.random().toString(36).slice(2, 8)}`;
  const draft = { key, program, constants, saved };
  unstored.set(key, draft);
  ifStorage((storage) => {
    storage.setItem(key, JSON.stringify({ version, program, constants, saved }));
    unstored.delete(key);
  });
  return draft;
}

export function deleteDraft({ key }: Draft): void {
  unstored.delete(key);
  ifStorage((storage) => storage.removeItem(key));
}

export function allDraftsAreStored(): boolean {
  return unstored.size === 0;
}
