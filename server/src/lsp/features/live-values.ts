import { InlayHintRefreshRequest, InlayHintRequest, MarkupKind, type ServerCapabilities } from 'vscode-languageserver'
import { carriedOver, valueHintsIn } from '../../analysis/features/live-values'
import type { Document } from '../../analysis/index/project-index'
import type { ValuesOfFile } from '../../site/values/recording'
import { positionAt, rangeOf, spanOf } from '../positions'
import type { Server } from '../server'

/** In milliseconds. The new page comes first. */
const PAUSE = 120

/** Shows in each template what it has computed for the page in the preview. */
export function liveValues(server: Server): ServerCapabilities {
  const { preview: session, settings, connection, capabilities } = server
  /** By path, for as long as the same page is shown. */
  const lastKnown = new Map<string, ValuesOfFile>()
  let timer: NodeJS.Timeout | undefined
  let wasShowing = false

  const isOn = (): boolean => settings.get('liveValues') !== false

  async function valuesIn(document: Document): Promise<ValuesOfFile | undefined> {
    const { preview, address } = session.current ?? {}
    if (!preview || address === undefined || !isOn() || document.role === 'text' || !document.isTemplate)
      return undefined
    const { path } = document.file
    const { values, isUnfinished } = await preview.site.valuesIn(preview.server.build, address, path)
    const known = values ?? (isUnfinished ? lastKnown.get(path) : undefined)
    if (known) lastKnown.set(path, carriedOver(known, document.file))
    else lastKnown.delete(path)
    return lastKnown.get(path)
  }

  function refreshSoon(): void {
    const isShowing = session.current !== undefined && isOn()
    if (!isShowing && !wasShowing) return
    wasShowing = isShowing
    clearTimeout(timer)
    timer = setTimeout(() => {
      server.notify('ssg/valuesChanged', {})
      if (!capabilities.workspace?.inlayHint?.refreshSupport) return
      connection.sendRequest(InlayHintRefreshRequest.type).catch(() => undefined)
    }, PAUSE)
  }

  function follow(): void {
    lastKnown.clear()
    if (session.current) session.current.preview.site.recordsValues = isOn()
    refreshSoon()
  }

  session.onDidChange(follow)
  settings.onDidChange(follow)
  server.files.onDidChange(refreshSoon)
  server.onDocumentRequest(InlayHintRequest.type, async ({ document }, { range }) => {
    const { file } = document
    const recorded = await valuesIn(document)
    const { start, end } = spanOf(file, range)
    const hints = recorded ? valueHintsIn(file, recorded).filter(({ offset }) => start <= offset && offset <= end) : []
    return hints.map(({ offset, label, details }) => ({
      position: positionAt(file, offset),
      label,
      tooltip: { kind: MarkupKind.Markdown, value: details },
      paddingLeft: true,
    }))
  })
  server.onRequest('ssg/skippedCode', async ({ uri }) => {
    const document = server.projectDocumentAt(uri)?.document
    const recorded = document && (await valuesIn(document))
    return recorded ? recorded.skipped.map((span) => rangeOf(document.file.at(span))) : []
  })
  return { inlayHintProvider: true }
}
