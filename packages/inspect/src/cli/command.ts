export interface Flag {
  /** The placeholder for the flag's value in the help. A flag without one is a switch. */
  value?: string;
  short?: string;
  /** Whether the flag may be given more than once. */
  multiple?: boolean;
  help: string;
}

export interface Call {
  /** The first argument, which is a folder. It is empty if `dirOptionalWith` allows that. */
  dir: string;
  /** The arguments after it. */
  rest: string[];
  flags: Record<string, string | string[] | boolean | undefined>;
}

export interface Command {
  summary: string;
  /** The names of the arguments that must be given, if they are others than `<dir>`. */
  required?: string[];
  /** The flag with which the command also runs without any argument. */
  dirOptionalWith?: string;
  /** The names of the optional arguments after those. */
  optional?: string[];
  flags: Record<string, Flag>;
  /** Resolves to the exit code. A command's code is loaded only when it runs. */
  run(call: Call): Promise<number>;
}
