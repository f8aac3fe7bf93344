import { createRequire } from 'node:module'
import { ExitCode, UsageError, type Arguments } from './command'

/**
 * The server is a bundle of its own, so that the other commands start without reading it. It ends the process itself.
 */
export function run({ flags }: Arguments): ExitCode {
  if (!flags.has('stdio')) throw new UsageError("'ssg lsp' needs '--stdio'.")
  createRequire(__filename)('./server.js')
  return ExitCode.fine
}
