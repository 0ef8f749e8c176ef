/** Null where the browser withholds storage, as in a sandboxed iframe, or where it is full. */
export function ifStorage<Result>(use: (storage: Storage) => Result): Result | null {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}
