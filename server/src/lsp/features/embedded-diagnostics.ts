import { embeddedIn } from '../embedded/embedded'
import { preferencesFor } from '../embedded/preferences'
import type { Server } from '../server'

/** In milliseconds, after the last keystroke. */
const PAUSE = 500

/** Checks the `<style>` and `<script>` of templates while they are open, as VS Code does in HTML. */
export function embeddedDiagnostics(server: Server): void {
  const { files } = server
  const source = server.diagnostics.createSource()
  const timers = new Map<string, NodeJS.Timeout>()

  async function check(path: string): Promise<void> {
    timers.delete(path)
    const uri = files.uriOf(path)
    const preferences = files.buffer(path) && (await preferencesFor(server, uri))
    const document = files.buffer(path) && server.projectDocumentAt(uri)?.document
    source.set(path, (document && preferences && embeddedIn(document)?.problems(preferences)) ?? [])
  }

  function checkSoon(path: string): void {
    if (!/\.(?:gsp|ejs)$/i.test(path)) return
    clearTimeout(timers.get(path))
    timers.set(path, setTimeout(check, PAUSE, path).unref())
  }

  files.onDidOpenOrClose(checkSoon)
  files.onDidChange((changes) => changes.forEach(({ path, origin }) => origin === 'editor' && checkSoon(path)))
}
