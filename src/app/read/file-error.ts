/** What is wrong with a file. `withFileName` turns it into the message that users see. */
export class FileError extends Error {
  constructor(
    cause: string,
    readonly line?: number,
    /** Set where a choice among these columns would settle the matter. */
    readonly columns?: string[],
    /** Set for a workbook, of which another sheet may be read. */
    readonly sheets?: string[]
  ) {
    super(cause);
  }
}

export function placeIn(fileName: string, line?: number): string {
  return line ? `${fileName}, line ${line}` : fileName;
}

export function withFileName<T>(fileName: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const {line, columns, sheets} =
      error instanceof FileError ? error : ({} as FileError);
    const place = placeIn(fileName, line);
    const named = new FileError(
      `${place}: ${(error as Error).message}`,
      line,
      columns,
      sheets
    );
    throw Object.assign(named, {cause: error});
  }
}

/** A piece of the file, short enough for a message of one line. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** Gives the line of each offset in `text`. Offsets must not fall from call to call. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let lineEnd = text.indexOf('\n');
  return offset => {
    for (; lineEnd !== -1 && lineEnd < offset; line++)
      lineEnd = text.indexOf('\n', lineEnd + 1);
    return line;
  };
}
