import { GroovyEngine } from '../../server/src/groovy/engine'
import { GroovyMap } from '../../server/src/groovy/runtime/collections'
import { problemsOf } from '../../server/src/groovy/runtime/failure'
import { MemoryFileSystem } from '../../server/src/source/memory-file-system'
import { SourceFile } from '../../server/src/source/source-file'

export const ROOT = '/site'

/** An engine on a project in memory, whose classes are in `buildSrc`. Paths in `files` start at the project. */
export function createEngine(files: Record<string, string> = {}) {
  const fileSystem = new MemoryFileSystem(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`${ROOT}/${path}`, text])),
  )
  const effects = {
    printed: '',
    errors: '',
    log: [] as string[],
    isUnrepeatable: false,
  }
  const host = {
    root: ROOT,
    fileSystem,
    activity: { problems: [] },
    print: (text) => void (effects.printed += text),
    printError: (text) => void (effects.errors += text),
    log: (level, message) => void effects.log.push(`${level}: ${message}`),
    writeFile: (path, content) => fileSystem.set(path, content),
    makeFolder: () => {},
    deleteFile: (path) => fileSystem.delete(path),
    noteUnrepeatable: () => void (effects.isUnrepeatable = true),
  }
  return { engine: new GroovyEngine(host, { classPath: [`${ROOT}/buildSrc`] }), effects }
}

/** What the script prints. It throws what the script throws. */
export function runGroovy(source: string, files: Record<string, string> = {}): string {
  const { engine, effects } = createEngine(files)
  engine.run(() => engine.compileScript(new SourceFile(`${ROOT}/Script1.groovy`, source)).run())
  return effects.printed
}

export function renderGsp(source: string): string {
  const { engine } = createEngine()
  return engine.run(() => engine.compileTemplate(new SourceFile(`${ROOT}/page.gsp`, source)).render(new GroovyMap()))
}

/** The problems of running the script, each as `path:line:column message [code]`. */
export function problemsOfGroovy(source: string, files: Record<string, string> = {}): string[] {
  const { engine } = createEngine(files)
  const file = new SourceFile(`${ROOT}/script.groovy`, source)
  const problems = engine.run(() => {
    try {
      engine.compileScript(file).run()
      return []
    } catch (error) {
      return problemsOf(error, file.at())
    }
  })
  return problems.map(({ place, message, code }) => {
    const { line, column } = place.file.lineAndColumn(place.span.start)
    return `${place.file.path.replace(`${ROOT}/`, '')}:${line}:${column} ${message} [${code}]`
  })
}
