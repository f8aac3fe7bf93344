import { parseGroovy, parseGsp } from '../../../server/src/groovy/syntax/parse'
import { ClassIndex } from '../../../server/src/groovy/types/class-index'
import { inferTypes } from '../../../server/src/groovy/types/infer'
import { missingNamesIn } from '../../../server/src/groovy/types/missing-names'
import { shapeWith } from '../../../server/src/groovy/types/shapes'
import { UNKNOWN } from '../../../server/src/groovy/types/type'
import { SourceFile } from '../../../server/src/source/source-file'
import '../../../server/src/templates/template'

/** A script, or GSP, whose only variable is `out`. Paths in `classes` start at the class path. */
export function inferSource(source: string, { classes = {} as Record<string, string>, isGsp = false } = {}) {
  const classFiles = Object.entries(classes).map(([path, text]) => {
    const file = new SourceFile(`/classes/${path}`, text)
    return { file, path, parsed: parseGroovy(file) }
  })
  const file = new SourceFile('/Script1.groovy', source)
  const variables = shapeWith([{ name: 'out', type: UNKNOWN, places: [], samples: [] }], true)
  return inferTypes(file, (isGsp ? parseGsp : parseGroovy)(file), { classes: new ClassIndex(classFiles), variables })
}

export function missingIn(source: string, options = {}): string[] {
  return missingNamesIn(inferSource(source, options)).map(({ message }) => message)
}
