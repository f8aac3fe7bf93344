import { IOException, raiseProblem } from '../../groovy/runtime/exceptions'
import { currentHost } from '../../groovy/runtime/host'
import { listFiles } from '../../source/listing'
import { extensionOf, parentOf, resolvePath } from '../../source/paths'
import { SourceFile } from '../../source/source-file'
import { didYouMean } from '../../source/suggestions'
import { languageAmong, type Renderer, type TemplateContext, type TemplateLanguage } from '../template'

/** `null` stands for a path where no file is. */
const renderersByContext = new WeakMap<TemplateContext, Map<string, Renderer | null>>()

/**
 * Looks beside the including file, then among the parts, where a leading `/` starts too.
 * @param language that of the including file. It is tried first, and reads the files that no language claims.
 */
export function findInclude(
  name: string,
  from: SourceFile,
  language: TemplateLanguage,
  context: TemplateContext,
): Renderer {
  const folders = name.startsWith('/') ? [context.partsFolder] : [parentOf(from.path), context.partsFolder]
  const implied = new Set([language, ...context.languages].flatMap(({ extensions }) => extensions))
  const endings = extensionOf(name) === '' ? [...implied] : ['', ...implied]
  for (const folder of folders) {
    for (const ending of endings) {
      const renderer = rendererAt(resolvePath(folder, name.replace(/^\/+/, '') + ending), language, context)
      if (renderer) return renderer
    }
  }
  const paths = folders.flatMap((folder) => listFiles(context.fileSystem, folder).paths)
  const known = extensionOf(name) === '' ? paths.map((path) => path.replace(/\.\w+$/, '')) : paths
  const message = `There is no '${name}' to include, beside this file or in the parts.${didYouMean(name, known)}`
  return raiseProblem(IOException, 'unknown-part', message)
}

function rendererAt(path: string, fallback: TemplateLanguage, context: TemplateContext): Renderer | null {
  currentHost().noteUse?.(path)
  let renderers = renderersByContext.get(context)
  if (!renderers) renderersByContext.set(context, (renderers = new Map()))
  let renderer = renderers.get(path)
  if (renderer === undefined) {
    const text = context.fileSystem.readText(path)
    const language = languageAmong(context.languages, path) ?? fallback
    renderer = text === undefined ? null : language.compile(new SourceFile(path, text), context)
    renderers.set(path, renderer)
  }
  return renderer
}
