// What system.cpp calls. An import of node:fs would also load its streams and promises, at every start.
const fs = process.getBuiltinModule("node:fs");

/** As the native command has them. */
const reasons: Record<string, string> = {
  EACCES: "Permission denied",
  EBADF: "Bad file descriptor",
  EISDIR: "Is a directory",
  ELOOP: "Too many levels of symbolic links",
  ENAMETOOLONG: "File name too long",
  ENOENT: "No such file or directory",
  ENOSPC: "No space left on device",
  ENOTDIR: "Not a directory",
  EPIPE: "Broken pipe",
};

let result: Uint8Array = new Uint8Array();

function keep(value: string | Uint8Array): number {
  result = typeof value === "string" ? Buffer.from(value) : value;
  return result.length;
}

function keepReason(error: unknown): number {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return keep(reasons[code] ?? message);
}

/** Another process may have made a shared pipe or terminal non-blocking. */
function blocking(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Leaves the bytes as the result, unless there are more than `most`. */
function readAll(file: number, most: number): number {
  const expected = fs.fstatSync(file).size;
  if (expected > most) return most + 1;
  let bytes = Buffer.allocUnsafe(expected + 65536);
  for (let size = 0; size <= most; ) {
    if (size === bytes.length) bytes = Buffer.concat([bytes], Math.min(2 * size, most + 1));
    const count = blocking(() => fs.readSync(file, bytes, size, bytes.length - size, null));
    if (count === 0) return keep(bytes.subarray(0, size));
    size += count;
  }
  return most + 1;
}

export const system = {
  /** The size of the file, or the negated size of the reason why it cannot be read. */
  read(path: string, most: number): number {
    let file = 0;
    try {
      if (path !== "-") file = fs.openSync(path, "r");
      return readAll(file, most);
    } catch (error) {
      return -keepReason(error);
    } finally {
      if (file !== 0) fs.closeSync(file);
    }
  },

  resolve(path: string): number {
    try {
      return keep(fs.realpathSync.native(path));
    } catch {
      return keep(path);
    }
  },

  /** 0, or the size of the reason why not all could be written. */
  write(file: number, bytes: Uint8Array): number {
    try {
      for (let done = 0; done < bytes.length; ) done += blocking(() => fs.writeSync(file, bytes, done));
      return 0;
    } catch (error) {
      return keepReason(error);
    }
  },

  take(): Uint8Array {
    const taken = result;
    result = new Uint8Array();
    return taken;
  },

  exit: (status: number): never => process.exit(status),
};
