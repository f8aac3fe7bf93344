// A rule for ESLint: no import may close a circle that has a folder in it. Files of one folder may form circles.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, resolve, sep } from 'node:path'
import typescript from 'typescript'

function targetOf(file, specifier) {
  const base = resolve(dirname(file), specifier)
  return specifier.startsWith('.') ? [`${base}.ts`, join(base, 'index.ts')].find(existsSync) : undefined
}

/** An import counts between the two neighbours, files or folders, at which the ways to its ends part. */
function neighboursOf(file, target) {
  const [from, to] = [file.split(sep), target.split(sep)]
  const length = from.findIndex((name, index) => name !== to[index]) + 1
  return [from, to].map((names) => names.slice(0, length).join(sep))
}

function graphBelow(root) {
  const graph = new Map()
  for (const name of readdirSync(root, { recursive: true }).filter((each) => each.endsWith('.ts'))) {
    const file = join(root, name)
    for (const { fileName } of typescript.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      const target = targetOf(file, fileName)
      if (!target) continue
      const [from, to] = neighboursOf(file, target)
      graph.set(from, [...(graph.get(from) ?? []), to])
    }
  }
  return graph
}

/** The nodes on a shortest way, both ends among them; `undefined` where there is none. */
function wayBetween(graph, start, end) {
  const ways = new Map([[start, [start]]])
  for (const [node, way] of ways) {
    for (const next of graph.get(node) ?? []) if (!ways.has(next)) ways.set(next, [...way, next])
  }
  return ways.get(end)
}

/** In milliseconds. An editor keeps ESLint running while the files change. */
const LIFE_OF_GRAPH = 10_000

export function noFolderCircles(root) {
  let known
  return {
    create(context) {
      if (!known || Date.now() - known.time > LIFE_OF_GRAPH) known = { graph: graphBelow(root), time: Date.now() }
      function check({ source }) {
        const target = typeof source?.value === 'string' && targetOf(context.filename, source.value)
        const [from, to] = target ? neighboursOf(context.filename, target) : []
        // Every circle with a folder has an import that leads into that folder.
        const way = to && !to.endsWith('.ts') && wayBetween(known.graph, to, from)
        if (!way) return
        const names = [from, ...way].map((path) => path.split(sep).at(-1))
        context.report({ node: source, message: `This import closes a circle: ${names.join(' → ')}.` })
      }
      return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check }
    },
  }
}
