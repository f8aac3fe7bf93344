import { FIRST_TEMPLATE, newText as draftText } from '../../analysis/features/new-text'
import { resolvePath } from '../../source/paths'
import type { Server } from '../server'
import { uriOf } from '../uris'

export function newText(server: Server): void {
  server.onRequest('ssg/templates', ({ project }) => {
    const { names, texts } = server.requireProject(project).analysis.site.index
    const templates = Array.from(names.template.keys(), (name) => ({ name, textCount: texts.using(name).texts.size }))
    return templates.sort((a, b) => b.textCount - a.textCount)
  })
  server.onRequest('ssg/newText', ({ project, title, template, today }) => {
    const { site } = server.requireProject(project).analysis
    const { path, text } = draftText(site, title, template, today)
    const first = { uri: uriOf(resolvePath(site.index.root, `templates/${template}`)), text: FIRST_TEMPLATE }
    return { uri: uriOf(path), text, template: site.index.names.template.has(template) ? undefined : first }
  })
}
