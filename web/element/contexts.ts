// Browsers keep about 16 WebGL contexts and drop the oldest, which may be the host's. So tracers share fewer.

const most = 12;

export interface ContextUser {
  acquire(): void;
  release(): void;
}

/** Those on screen, in the order of their claims. The first `most` hold a context. */
let claims: ContextUser[] = [];

function rearrange(next: ContextUser[]): void {
  const before = claims.slice(0, most);
  const after = next.slice(0, most);
  claims = next;
  for (const user of before) if (!after.includes(user)) user.release();
  for (const user of after) if (!before.includes(user)) user.acquire();
}

export function claimContext(user: ContextUser): void {
  if (!claims.includes(user)) rearrange([...claims, user]);
}

/** For the tracer that the user turns to, even if another has to give up its context. */
export function claimContextFirst(user: ContextUser): void {
  rearrange([user, ...claims.filter((other) => other !== user)]);
}

export function dropClaim(user: ContextUser): void {
  rearrange(claims.filter((other) => other !== user));
}
