/** The base of every error that sim throws on purpose. */
export class SimError extends Error {
  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = new.target.name;
  }
}

/** A file, a setting or an option is wrong. The message is complete: a tool shows it with no stack trace. */
export class InputError extends SimError {}

/** A profile's text is wrong. */
export class ProfileError extends InputError {
  constructor(
    message: string,
    /** The line at fault, from 1. */
    readonly line: number,
  ) {
    super(message);
  }
}
