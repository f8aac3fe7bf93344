import { newText as draftText } from '../../analysis/features/new-text'
import type { Server } from '../server'
import { uriOf } from '../uris'

export function newText(server: Server): void {
  server.onRequest('ssg/templates', ({ project }) => {
    const { names, texts } = server.requireProject(project).analysis.site.index
    const templates = Array.from(names.template.keys(), (name) => ({ name, textCount: texts.using(name).texts.size }))
    return templates.sort((a, b) => b.textCount - a.textCount)
  })
  server.onRequest('ssg/newText', ({ project, title, template, today }) => {
    const { path, text } = draftText(server.requireProject(project).analysis.site, title, template, today)
    return { uri: uriOf(path), text }
  })
}
