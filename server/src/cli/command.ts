import type { Terminal } from './terminal'

export const ExitCode = { fine: 0, problems: 1, usage: 2 } as const
export type ExitCode = (typeof ExitCode)[keyof typeof ExitCode]

/** The command was typed wrongly. Its message is fit for users. */
export class UsageError extends Error {}

export interface Flag {
  /** Without dashes. */
  readonly name: string
  readonly alias?: string
  readonly short?: string
  /** What its value is called in the help; `undefined` when it takes none. */
  readonly value?: string
  readonly isRepeatable?: boolean
  readonly description: string
}

export interface Arguments {
  /** The values of each flag that was given, by its name. */
  readonly flags: ReadonlyMap<string, readonly string[]>
  readonly operands: readonly string[]
}

export interface Command {
  readonly name: string
  readonly description: string
  /** What its optional argument is called in the help. One that ends in `...` can be repeated. */
  readonly operand?: string
  readonly flags: readonly Flag[]
  /** Whether the process goes on after the command's `run`, until it is interrupted. */
  readonly livesOn?: boolean
}

export interface Runner {
  run(args: Arguments, terminal: Terminal): ExitCode | Promise<ExitCode>
}
