/** Text from a file must not break a line, or steer the terminal. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069\s]+/gu, ' ');
}

export function printError(message: string): void {
  console.error(`Error: ${oneLine(message)}`);
  process.exitCode = 1;
}
