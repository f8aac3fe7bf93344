import { LSPErrorCodes, ResponseError, type RemoteConsole } from 'vscode-languageserver'

/** Thrown by a request that cannot be done. The client shows its message. */
export class Refusal extends ResponseError {
  constructor(message: string) {
    super(LSPErrorCodes.RequestFailed, message)
  }
}

/** A fault of ours goes to the log, and `fallback` gives the answer. A `ResponseError` reaches the client as it is. */
export async function guarded<Result>(
  log: RemoteConsole,
  method: string,
  answer: () => Result | Promise<Result>,
  fallback: (error: unknown) => Result,
): Promise<Result> {
  try {
    return await answer()
  } catch (error) {
    if (error instanceof ResponseError) throw error
    logFault(log, method, error)
    return fallback(error)
  }
}

/** For what no request is waiting for: timers, watchers and listeners. */
export function surviveFaults(log: RemoteConsole): void {
  process.on('uncaughtException', (error) => logFault(log, 'The server', error))
  process.on('unhandledRejection', (error) => logFault(log, 'The server', error))
}

function logFault(log: RemoteConsole, subject: string, error: unknown): void {
  log.error(`${subject} failed: ${error instanceof Error ? error.stack : String(error)}`)
}
