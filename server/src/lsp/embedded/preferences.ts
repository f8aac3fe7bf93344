import type { Server } from '../server'
import type { Preferences } from './language'

/** They are asked for each time, since only the settings of `ssg` are followed. */
export async function preferencesFor({ connection, capabilities }: Server, scopeUri: string): Promise<Preferences> {
  if (!capabilities.workspace?.configuration) return {}
  const items = ['html', 'css', 'emmet'].map((section) => ({ scopeUri, section }))
  const [html, css, emmet] = await connection.workspace.getConfiguration(items).catch(() => [])
  return { html: html ?? undefined, css: css ?? undefined, emmet: emmet ?? undefined }
}
