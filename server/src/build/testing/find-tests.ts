/** The tests below `test/`. It runs none of their code. */
import { simpleNameOf } from '../../groovy/compiler/class-names'
import { parseGroovy } from '../../groovy/syntax/parse'
import type { Annotation, ClassDeclaration, MethodDeclaration, Modified } from '../../groovy/syntax/tree'
import { unlessUnreadable, type FileSystem } from '../../source/file-system'
import { listFiles } from '../../source/listing'
import { extensionOf, nameOf, resolvePath } from '../../source/paths'
import { SourceFile, type Place, type Span } from '../../source/source-file'

export const TEST_FOLDER = 'test'

export interface Test {
  /** Unique in its project. */
  readonly id: string
  /** Below `test/`. */
  readonly fileName: string
  readonly name: string
  /** Of its name. */
  readonly place: Place
  readonly span: Span
  /** `undefined` for a script. */
  readonly method?: { readonly owner: ClassDeclaration; readonly declaration: MethodDeclaration }
}

export function annotationOn({ annotations }: Modified, names: RegExp): Annotation | undefined {
  return annotations.find(({ name }) => names.test(simpleNameOf(name.text)))
}

export function methodsOf({ members }: ClassDeclaration): MethodDeclaration[] {
  return members.filter((member) => member.kind === 'method').filter(({ parameters }) => parameters.length === 0)
}

export function findTests(root: string, fileSystem: FileSystem): Test[] {
  const folder = resolvePath(root, TEST_FOLDER)
  const fileNames = listFiles(fileSystem, folder).paths.filter((path) => extensionOf(path) === '.groovy')
  return fileNames.flatMap((fileName) => {
    const path = `${folder}/${fileName}`
    return testsIn(new SourceFile(path, unlessUnreadable(() => fileSystem.readText(path)) ?? ''), fileName)
  })
}

/**
 * A file that only declares classes without tests is there for the others to use. A broken one must not pass for that.
 */
function testsIn(file: SourceFile, fileName: string): Test[] {
  const { program, problems } = parseGroovy(file)
  const isTest = (method: MethodDeclaration): boolean =>
    annotationOn(method, /^Test$/) !== undefined ||
    (method.name.text.startsWith('test') && !method.modifiers.some((word) => word === 'private' || word === 'static'))
  const ofMethods = program.classes
    .filter(({ form, modifiers }) => form === 'class' && !modifiers.includes('abstract'))
    .flatMap((owner) =>
      methodsOf(owner)
        .filter(isTest)
        .map((declaration): Test => {
          const name = `${owner.name.text}.${declaration.name.text}`
          return {
            id: `${fileName}#${name}`,
            fileName,
            name,
            place: file.at(declaration.name),
            span: declaration,
            method: { owner, declaration },
          }
        }),
    )
  const isScript = program.statements.length > 0 || (problems.length > 0 && ofMethods.length === 0)
  return [
    ...(isScript ? [{ id: fileName, fileName, name: nameOf(fileName), place: file.at(), span: program }] : []),
    ...ofMethods,
  ]
}
